package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URL;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The HTTP proxy that an environment variable names. No message repeats its password. */
public final class HttpProxy {
    private static final int CURL_DEFAULT_PORT = 1080;
    private static final String DISABLED_FOR_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)(?:http://)?(?:(?<login>[^/]*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?/?");

    private final String variable;
    private final InetSocketAddress address;
    private final Login login;

    private HttpProxy(String variable, InetSocketAddress address, Login login) {
        this.variable = variable;
        this.address = address;
        this.login = login;
    }

    /** Lets the whole JVM log in to a proxy for HTTPS. It takes effect only before the first request. */
    public static void allowLoginForTunnels() {
        System.getProperties().putIfAbsent(DISABLED_FOR_TUNNELS, "");
    }

    static HttpProxy parse(String variable, String value) {
        Matcher parts = ADDRESS.matcher(value);
        if (!parts.matches()) {
            throw unusable(variable);
        }
        try {
            int port = parts.group("port") == null ? CURL_DEFAULT_PORT : Integer.parseInt(parts.group("port"));
            return new HttpProxy(
                    variable,
                    InetSocketAddress.createUnresolved(parts.group("host"), port),
                    new Login(parts.group("login")));
        } catch (IllegalArgumentException portOutOfRange) {
            throw unusable(variable);
        }
    }

    private static CannotRunException unusable(String variable) {
        return new CannotRunException("The variable " + variable + " names no HTTP proxy. Write it as"
                + " http://[user:password@]host:port, or list the server in no_proxy.");
    }

    HttpURLConnection open(URL url) throws IOException {
        HttpURLConnection http = (HttpURLConnection) url.openConnection(new Proxy(Proxy.Type.HTTP, address));
        login.offered = false;
        http.setAuthenticator(login);
        return http;
    }

    /** The JDK reports a refused CONNECT as a plain IOException, like a server that hangs up. */
    static boolean refusedTunnel(IOException e) {
        return Texts.lower(String.valueOf(e.getMessage())).startsWith("unable to tunnel");
    }

    CannotRunException refusal(String reason) {
        return new CannotRunException("Cannot get through " + this + " (" + reason
                + "). Check its address, user name and password in " + variable + ", or list the server in no_proxy.");
    }

    @Override
    public String toString() {
        return "the proxy " + address.getHostString() + ":" + address.getPort();
    }

    /** Answers only the proxy, and once for each request: the JDK would try a wrong password twenty times. */
    private static final class Login extends Authenticator {
        private final @Nullable String userAndPassword;
        private boolean offered;

        Login(@Nullable String userAndPassword) {
            this.userAndPassword = userAndPassword;
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (userAndPassword == null || offered || getRequestorType() != RequestorType.PROXY) {
                return null;
            }
            offered = true;
            String[] halves = userAndPassword.split(":", 2);
            String password = halves.length == 2 ? Urls.decoded(halves[1]) : "";
            return new PasswordAuthentication(Urls.decoded(halves[0]), password.toCharArray());
        }
    }
}
