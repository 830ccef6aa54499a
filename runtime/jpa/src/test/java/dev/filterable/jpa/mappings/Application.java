package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.Trait;
import dev.filterable.jpa.EmptyDatabase;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.OtherDatabase;
import dev.filterable.jpa.Server;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import dev.filterable.rest.SingleRows;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** A few entities in an empty database of their own, listed as an application would list them. */
final class Application implements AutoCloseable {
    static final RequestContext CONTEXT =
            RequestContext.defaults().withSettings(Settings.defaults().withMaxDepth(10));

    final Server server;
    private final EmptyDatabase database;
    final Map<String, Object> settings = new HashMap<>();
    final List<String> mappingFiles = new ArrayList<>();
    final List<String> statements = new ArrayList<>();
    String url;
    SessionFactory factory;
    JpaBackEnd jpa;
    Consumer<Session> eachSession = session -> {};

    Application(Server server) throws IOException, SQLException {
        this.server = server;
        this.database = EmptyDatabase.on(server);
        this.url = database.url();
    }

    /** Runs on the portable path, and has no {@link #server}. */
    Application(OtherDatabase other) throws IOException, SQLException {
        this.server = null;
        this.database = null;
        this.url = other.emptyUrl();
    }

    static Application of(Server server, Class<?>... entities) throws IOException, SQLException {
        return new Application(server).start(entities);
    }

    Application start(Class<?>... entities) {
        Configuration configuration = new Configuration()
                .setProperty(AvailableSettings.JAKARTA_JDBC_URL, url)
                .setProperty(AvailableSettings.HBM2DDL_AUTO, "create-only")
                .setProperty(AvailableSettings.HBM2DDL_HALT_ON_ERROR, "true")
                .setProperty(AvailableSettings.CRITERIA_COPY_TREE, "true");
        configuration.getProperties().put(AvailableSettings.STATEMENT_INSPECTOR, (StatementInspector) this::record);
        configuration.getProperties().putAll(settings);
        List.of(entities).forEach(configuration::addAnnotatedClass);
        mappingFiles.forEach(configuration::addResource);
        factory = configuration.buildSessionFactory();
        jpa = server == null ? JpaBackEnd.portable(factory) : JpaBackEnd.of(factory);
        return this;
    }

    private String record(String sql) {
        statements.add(sql);
        return sql;
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url);
    }

    void sql(String... all) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            for (String sql : all) {
                statement.execute(sql);
            }
        }
    }

    void save(List<?> entities) {
        factory.inTransaction(session -> entities.forEach(session::persist));
    }

    <R> R with(Function<EntityManager, R> work) {
        statements.clear();
        try (Session session = factory.openSession()) {
            eachSession.accept(session);
            return work.apply(session);
        }
    }

    <T> ResultPage<T> list(ListQuery<T> query) {
        return with(entityManager -> jpa.list(query, entityManager));
    }

    <T> ResultPage<T> list(Schema<T> schema, Dialect dialect, String rawQuery) {
        return with(entityManager -> {
            RequestContext context = CONTEXT.withKeys(jpa.keys(entityManager));
            return jpa.list(Queries.parse(schema, dialect, rawQuery, context), entityManager);
        });
    }

    /** Returns the status and the body. It renders after the session has closed. */
    String respond(Schema<?> schema, Dialect dialect, String rawQuery) {
        return respond(dialect, () -> list(schema, dialect, rawQuery));
    }

    /** Responds to a request for a single row, which links to every related row. */
    String respond(Schema<?> schema, Dialect dialect, String key, String rawQuery) {
        return respond(dialect, () -> list(SingleRows.parse(schema, dialect, key, rawQuery, CONTEXT)));
    }

    private static String respond(Dialect dialect, Supplier<ResultPage<?>> answer) {
        try {
            ResultPage<?> page = answer.get();
            RowUrls urls = page.query().isSingleRow() ? (schema, key) -> "/" + schema.name() + "/" + key : RowUrls.NONE;
            return "200 " + Envelope.of(page).withRowUrls(urls).json("/rows", Object::toString);
        } catch (InvalidFilterException refused) {
            return refused.status() + " " + Responses.json(Responses.error(dialect, refused));
        }
    }

    /** Returns the entities as plain Hibernate loads them. */
    static <T> List<T> allRows(Schema<T> schema, EntityManager entityManager) {
        CriteriaQuery<T> all = entityManager.getCriteriaBuilder().createQuery(schema.rowType());
        all.from(schema.rowType());
        return entityManager.createQuery(all).getResultList().stream()
                .map(row -> schema.rowType().cast(Hibernate.unproxy(row)))
                .toList();
    }

    /** Returns the keys of the rows that an AWX query finds, separated by spaces. */
    String found(Schema<?> schema, String rawQuery) {
        return keys(list(schema, Dialect.AWX, rawQuery));
    }

    static <T> String keys(ResultPage<T> page) {
        var key = page.query().schema().fields(Trait.KEY).get(0);
        return String.join(
                " ",
                page.rows().stream()
                        .map(row -> String.valueOf(key.valueOf(row)))
                        .toList());
    }

    void assertRefuses(Schema<?> schema, String rawQuery, String reason) {
        assertThatThrownBy(() -> found(schema, rawQuery))
                .isInstanceOf(InvalidFilterException.class)
                .hasMessageContaining(reason);
    }

    @Override
    public void close() {
        if (factory != null) {
            factory.close();
        }
        if (database != null) {
            database.close();
        }
    }
}
