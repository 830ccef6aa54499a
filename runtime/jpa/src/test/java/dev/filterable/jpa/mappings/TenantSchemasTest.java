package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.jpa.EmptyDatabase;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.engine.jdbc.connections.spi.MultiTenantConnectionProvider;

/** Each tenant has a schema or a database of its own, and outside a request there is no tenant. */
class TenantSchemasTest {
    private String tenant;

    @Entity(name = "Memo")
    @Filterable(regex = true)
    static class Memo {
        @Id
        long id;

        String title;
    }

    private final class RequestTenant implements CurrentTenantIdentifierResolver<String> {
        @Override
        public String resolveCurrentTenantIdentifier() {
            return Objects.requireNonNull(tenant, "No request has named a tenant.");
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return false;
        }
    }

    @SuppressWarnings("serial")
    private record Connections(String anyUrl, Map<String, String> urls)
            implements MultiTenantConnectionProvider<String> {
        @Override
        public Connection getAnyConnection() throws SQLException {
            return DriverManager.getConnection(anyUrl);
        }

        @Override
        public Connection getConnection(String name) throws SQLException {
            return DriverManager.getConnection(urls.get(name));
        }

        @Override
        public void releaseAnyConnection(Connection connection) throws SQLException {
            connection.close();
        }

        @Override
        public void releaseConnection(String name, Connection connection) throws SQLException {
            connection.close();
        }

        @Override
        public boolean supportsAggressiveRelease() {
            return false;
        }

        @Override
        public boolean isUnwrappableAs(Class<?> type) {
            return false;
        }

        @Override
        public <T> T unwrap(Class<T> type) {
            throw new UnsupportedOperationException();
        }
    }

    @OnEachServer
    void eachTenantGetsItsOwnRowsPatternsIncluded(Server server) throws Exception {
        try (Application application = new Application(server);
                EmptyDatabase north = EmptyDatabase.on(server);
                EmptyDatabase south = EmptyDatabase.on(server)) {
            // On H2 the second is another database, which did not exist for the application at start-up.
            Map<String, String> urls = new LinkedHashMap<>();
            urls.put("north", server == Server.H2 ? application.url + ";SCHEMA=NORTH" : north.url());
            urls.put("south", south.url());
            if (server == Server.H2) {
                application.sql("create schema north");
            }
            application.settings.put(AvailableSettings.HBM2DDL_AUTO, "none");
            application.settings.put(AvailableSettings.MULTI_TENANT_IDENTIFIER_RESOLVER, new RequestTenant());
            application.settings.put(
                    AvailableSettings.MULTI_TENANT_CONNECTION_PROVIDER, new Connections(application.url, urls));
            application.start(Memo.class);

            for (String name : urls.keySet()) {
                application.url = urls.get(name);
                String id = name.equals("north") ? "1" : "2";
                application.sql(
                        "create table Memo (id bigint, title varchar(9))",
                        "insert into Memo values (" + id + ", 'budget'), (9, 'lunch')");
                tenant = name;
                Schema<Memo> memos = TenantSchemasTest_MemoFilters.schema();
                assertThat(application.found(memos, "title=budget")).isEqualTo(id);
                assertThat(application.found(memos, "title__regex=b.d")).isEqualTo(id);
                assertThat(Application.keys(application.list(memos, Dialect.MANAGEIQ, "filter[]=title=b*g*t")))
                        .isEqualTo(id);
            }
        }
    }
}
