package dev.filterable.spring.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.ResourceTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationUtils;

/**
 * Runs work as a Spring Data repository does: in the current transaction, or else in a read-only one of the
 * application's transaction manager. That is where applications enable tenant filters and choose a replica.
 */
record ReadTransactions(EntityManagerFactory factory, Supplier<@Nullable PlatformTransactionManager> manager) {
    /** The bean that repositories use unless they are told another. */
    private static final String USUAL_NAME = "transactionManager";

    /** Returns the manager of a persistence unit's transactions, or null if the application has none. */
    static @Nullable PlatformTransactionManager managerOf(EntityManagerFactory factory, ListableBeanFactory beans) {
        Map<String, PlatformTransactionManager> own = new LinkedHashMap<>();
        Map<String, PlatformTransactionManager> global = new LinkedHashMap<>();
        BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, PlatformTransactionManager.class)
                .forEach((name, candidate) -> {
                    if (!(candidate instanceof ResourceTransactionManager local)) {
                        global.put(name, candidate);
                    } else if (unwrapped(local.getResourceFactory()).equals(unwrapped(factory))) {
                        own.put(name, candidate);
                    }
                });
        // A JTA manager, or one that wraps others, does not say which resources it manages.
        if (global.containsKey(USUAL_NAME) && own.size() != 1) {
            return global.get(USUAL_NAME);
        }
        PlatformTransactionManager primary =
                beans.getBeanProvider(PlatformTransactionManager.class).getIfUnique();
        if (own.containsKey(USUAL_NAME) || own.isEmpty()) {
            return own.getOrDefault(USUAL_NAME, global.containsValue(primary) ? primary : null);
        }
        return own.containsValue(primary) ? primary : own.values().iterator().next();
    }

    private static Object unwrapped(Object resource) {
        return TransactionSynchronizationUtils.unwrapResourceIfNecessary(resource);
    }

    <R> R run(Function<EntityManager, R> work) {
        PlatformTransactionManager transactions = manager.get();
        if (transactions == null) {
            return withEntityManager(work);
        }
        DefaultTransactionDefinition definition = new DefaultTransactionDefinition();
        definition.setReadOnly(true);
        definition.setName(JpaLists.class.getName());
        TransactionStatus status = transactions.getTransaction(definition);
        R result;
        try {
            result = withEntityManager(work);
        } catch (RuntimeException | Error failure) {
            end(transactions, status, failure);
            throw failure;
        }
        transactions.commit(status);
        return result;
    }

    /** A refused filter must not doom a transaction of the application's, which may catch it and carry on. */
    private static void end(PlatformTransactionManager transactions, TransactionStatus status, Throwable failure) {
        try {
            if (status.isNewTransaction()) {
                transactions.rollback(status);
            } else {
                transactions.commit(status);
            }
        } catch (RuntimeException another) {
            failure.addSuppressed(another);
        }
    }

    private <R> R withEntityManager(Function<EntityManager, R> work) {
        EntityManager current = EntityManagerFactoryUtils.getTransactionalEntityManager(factory);
        if (current != null) {
            return work.apply(current);
        }
        try (EntityManager own = factory.createEntityManager()) {
            // Nothing can be saved through it, so Hibernate need not copy each row to find changes.
            own.unwrap(Session.class).setDefaultReadOnly(true);
            return work.apply(own);
        }
    }
}
