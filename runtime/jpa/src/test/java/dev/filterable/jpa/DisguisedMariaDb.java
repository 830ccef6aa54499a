package dev.filterable.jpa;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import org.mariadb.jdbc.MariaDbPoolDataSource;

/** A MariaDB server that does not give its name away, so that Hibernate's MySQL dialect takes the portable path on it. */
final class DisguisedMariaDb extends MariaDbPoolDataSource {
    DisguisedMariaDb(String url) throws SQLException {
        super(url);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return changing(
                Connection.class,
                super.getConnection(),
                "getMetaData",
                metaData -> changing(
                        DatabaseMetaData.class,
                        (DatabaseMetaData) metaData,
                        "getDatabaseProductVersion",
                        version -> "8.0.40"));
    }

    private static <T> T changing(Class<T> type, T target, String methodName, UnaryOperator<Object> change) {
        return type.cast(Proxy.newProxyInstance(
                DisguisedMariaDb.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(target, arguments);
                        return method.getName().equals(methodName) ? change.apply(result) : result;
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                }));
    }
}
