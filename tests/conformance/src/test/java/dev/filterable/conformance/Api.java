package dev.filterable.conformance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A server's behaviour, which tests wrap to bend or break it. */
@FunctionalInterface
interface Api {
    Response answer(Call call);

    /** Rewrites every parameter on the way in. Null drops it. */
    default Api rewriting(UnaryOperator<Call.Param> rewrite) {
        return call -> answer(call.with(
                call.params().stream().map(rewrite).filter(Objects::nonNull).toList()));
    }

    default Api renaming(String regex, String replacement) {
        return rewriting(param -> new Call.Param(param.name().replaceAll(regex, replacement), param.value()));
    }

    default Api revaluing(String nameRegex, UnaryOperator<String> change) {
        return rewriting(param ->
                param.name().matches(nameRegex) ? new Call.Param(param.name(), change.apply(param.value())) : param);
    }

    default Api ignoring(String nameRegex) {
        return rewriting(param -> param.name().matches(nameRegex) ? null : param);
    }

    /** Changes the body of every 200. */
    default Api editing(BiConsumer<Call, ObjectNode> edit) {
        return call -> {
            Response response = answer(call);
            return response.status() == 200 ? response.edited(body -> edit.accept(call, body)) : response;
        };
    }

    default Api editingRows(Consumer<ObjectNode> edit) {
        return editing((call, body) -> Response.rowsOf(body).forEach(row -> edit.accept((ObjectNode) row)));
    }

    /** Answers the calls whose decoded query matches in another way. */
    default Api when(String queryRegex, Api other) {
        Pattern pattern = Pattern.compile(queryRegex);
        return call -> pattern.matcher(call.readable()).find() ? other.answer(call) : answer(call);
    }
}
