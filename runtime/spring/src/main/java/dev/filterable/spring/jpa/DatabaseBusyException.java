package dev.filterable.spring.jpa;

import jakarta.persistence.PersistenceException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** A list ran out of time through no fault of its request, such as by waiting for a lock. */
@ResponseStatus(HttpStatus.SERVICE_UNAVAILABLE)
final class DatabaseBusyException extends TransientDataAccessException {
    private static final long serialVersionUID = 1L;

    DatabaseBusyException(PersistenceException timeout) {
        super(timeout.getMessage(), timeout);
    }
}
