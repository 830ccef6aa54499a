package dev.filterable.jpa;

import dev.filterable.ListQuery;
import dev.filterable.jpa.internal.plan.PlanKey;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** Lists the rows of a {@link Store}  and records each statement's key and SQL. */
final class StatementRecorder implements AutoCloseable {
    private final List<String> sent = new ArrayList<>();
    private final EntityManagerFactory factory;

    /**
     * One statement of the back end's.
     *
     * @param skipsRows whether it was given an offset afterwards, for which Hibernate adds SQL to any plan
     */
    record Recorded(PlanKey key, List<Object> values, boolean skipsRows, String sql) {}

    static StatementRecorder withoutPlanCache(Store store) {
        return new StatementRecorder(store.configuration()
                .setProperty(AvailableSettings.QUERY_PLAN_CACHE_ENABLED, "false")
                .setProperty(AvailableSettings.QUERY_PLAN_CACHE_MAX_SIZE, "0"));
    }

    static StatementRecorder withPlanCache(Store store) {
        return new StatementRecorder(store.configuration());
    }

    private StatementRecorder(Configuration configuration) {
        configuration.getProperties().put(AvailableSettings.STATEMENT_INSPECTOR, (StatementInspector) this::send);

        factory = configuration.buildSessionFactory();
    }

    private String send(String sql) {
        sent.add(sql);
        return sql;
    }

    List<Recorded> statementsOf(ListQuery<?> query) {
        List<Recorded> recorded = new ArrayList<>();
        try (EntityManager real = factory.createEntityManager()) {
            EntityManager recording = proxy(EntityManager.class, (self, method, arguments) -> {
                Object result = method.invoke(real, arguments);
                return result instanceof TypedQuery<?> created
                        ? recording(created, (CriteriaQuery<?>) arguments[0], recorded)
                        : result;
            });
            // A new back end has room for any shape.
            JpaBackEnd.of(factory).list(query, recording);
        }
        return recorded;
    }

    private TypedQuery<?> recording(TypedQuery<?> real, CriteriaQuery<?> criteria, List<Recorded> recorded) {
        List<Object> values = new ArrayList<>();
        return proxy(TypedQuery.class, (self, method, arguments) -> {
            if (method.getName().equals("getResultList")) {
                PlanKey key = PlanKey.of(criteria, values);
                sent.clear();
                List<?> rows = real.getResultList();
                recorded.add(new Recorded(key, values, real.getFirstResult() > 0, sent.get(0)));
                return rows;
            } else if (method.getName().equals("setParameter")) {
                values.add(arguments[1]);
            }
            Object result = method.invoke(real, arguments);
            return result instanceof TypedQuery<?> ? self : result;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Override
    public void close() {
        factory.close();
    }
}
