package dev.filterable.internal.render;

import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.value.Numbers;
import java.util.OptionalLong;

/**
 * Spells a page in a link. A dialect names its own paging parameters, and this turns them into those in force.
 *
 * @param own the dialect's parameters
 * @param inForce those that the server reads, which are Spring Data's or again the dialect's
 * @param limit the page size
 */
public record PageLinks(PagingParameters own, PagingParameters inForce, int limit) {
    public static PageLinks of(ParsedRequest request, int limit) {
        PagingParameters own = request.dialectPaging();
        PagingParameters springData =
                PagingParameters.springData(request.context().settings());
        return new PageLinks(own, springData == null ? own : springData, limit);
    }

    /** Tells whether a caller can ask for another page at all. */
    public boolean exist() {
        return inForce.offset() != null || inForce.number() != null;
    }

    /** Returns the link to the page that starts after so many rows. */
    public Link to(Link request, long offset) {
        String offsetName = inForce.offset();
        String numberName = inForce.number();
        String sizeName = inForce.size();
        Link link = request;
        if (offsetName != null) {
            link = (numberName == null ? link : link.remove(numberName))
                    .put(new Parameter(offsetName, String.valueOf(offset)));
        } else if (numberName != null) {
            link = link.put(new Parameter(numberName, numberAt(offset)));
        }
        return sizeName == null ? link : link.put(new Parameter(sizeName, String.valueOf(limit)));
    }

    /** Returns what stands for a parameter that the dialect sets. */
    Parameter translate(Parameter parameter) {
        String number = inForce.number();
        String size = inForce.size();
        OptionalLong value = Numbers.count(parameter.value());
        if (inForce.equals(own) || number == null || size == null || value.isEmpty()) {
            return parameter;
        } else if (parameter.name().equals(own.offset())) {
            return new Parameter(number, numberAt(value.getAsLong()));
        } else if (parameter.name().equals(own.number())) {
            return new Parameter(number, String.valueOf(value.getAsLong() - own.firstPage() + inForce.firstPage()));
        }
        return parameter.name().equals(own.size()) ? new Parameter(size, parameter.value()) : parameter;
    }

    /** Tells whether a name is the dialect's offset, and a page number has taken its place. */
    boolean replacesOffset(String name) {
        return name.equals(own.offset()) && inForce.offset() == null;
    }

    private String numberAt(long offset) {
        return String.valueOf(offset / limit + inForce.firstPage());
    }
}
