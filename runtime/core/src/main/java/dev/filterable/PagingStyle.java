package dev.filterable;

/** The query parameters that choose a page and its order. */
@Experimental
public enum PagingStyle {
    /** The dialect's own, such as AWX's {@code page}, {@code page_size} and {@code order_by}. */
    DIALECT,
    /** Spring Data's: {@code page} from 0, {@code size}, and {@code sort=name,desc}. */
    SPRING_DATA
}
