package dev.filterable.spring.internal.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.AbstractPageRequest;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** A page whose offset is no multiple of its size, which the dialects that page by offset can ask for. */
final class OffsetPageRequest extends AbstractPageRequest {
    private static final long serialVersionUID = 1L;

    private final long offset;
    private final Sort sort;

    OffsetPageRequest(int number, long offset, int size, Sort sort) {
        super(number, size);
        this.offset = offset;
        this.sort = sort;
    }

    @Override
    public long getOffset() {
        return offset;
    }

    @Override
    public Sort getSort() {
        return sort;
    }

    @Override
    public boolean hasPrevious() {
        return true;
    }

    @Override
    public Pageable next() {
        return new OffsetPageRequest(getPageNumber() + 1, offset + getPageSize(), getPageSize(), sort);
    }

    @Override
    public Pageable previous() {
        return getPageNumber() == 0
                ? first()
                : new OffsetPageRequest(getPageNumber() - 1, offset - getPageSize(), getPageSize(), sort);
    }

    @Override
    public Pageable first() {
        return withPage(0);
    }

    @Override
    public Pageable withPage(int number) {
        return PageRequest.of(number, getPageSize(), sort);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OffsetPageRequest that
                && offset == that.offset
                && getPageSize() == that.getPageSize()
                && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return Objects.hash(offset, getPageSize(), sort);
    }

    @Override
    public String toString() {
        return getPageSize() + " rows from offset " + offset + ", sort: " + sort;
    }
}
