package dev.filterable.internal.nautobot;

import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;

/** A parameter's name and lookup, resolved against the schema. */
record NautobotKey(NautobotName name, NautobotLookup lookup) {
    private static final NameMemo<NautobotKey> MEMO =
            new NameMemo<>(NautobotKey::resolve, NautobotKey::isDeclaredInCode);

    static NautobotKey of(String key, Request request) {
        return MEMO.resolve(key, request);
    }

    private static NautobotKey resolve(String key, Request request) {
        int split = key.indexOf("__");
        String spelledName = split < 0 ? key : key.substring(0, split);
        NautobotName name = NautobotName.resolve(spelledName, request.schema(), request.context());
        String spelledLookup = split < 0 ? "=" : key.substring(split + "__".length());
        NautobotLookup lookup = split < 0 ? NautobotLookup.BARE : NautobotLookup.spelled(spelledLookup);
        if (lookup == null || !name.takes(lookup, request.access())) {
            throw Members.unsupported(spelledName, spelledLookup, name.lookupsTaken(request.access()));
        }
        return new NautobotKey(name, lookup);
    }

    private boolean isDeclaredInCode() {
        Subject subject = name.subject();
        return subject == null || subject.isDeclaredInCode();
    }
}
