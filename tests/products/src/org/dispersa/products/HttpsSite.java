package org.dispersa.products;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Serves a folder over HTTPS on loopback, under a certificate made for the occasion. */
record HttpsSite(HttpsServer server) implements AutoCloseable {
  private static final String PASSWORD = "secret";

  /** Java options that make a client which runs in the same folder trust the certificate. */
  static final String TRUST =
      "-Djavax.net.ssl.trustStore=keys -Djavax.net.ssl.trustStorePassword=" + PASSWORD;

  static HttpsSite serve(Path site, Path work) throws Exception {
    String options = "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys";
    Product.jdk(work, "keytool", (options + " -storepass " + PASSWORD).split(" "));
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    char[] password = PASSWORD.toCharArray();
    keys.init(KeyStore.getInstance(work.resolve("keys").toFile(), password), password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);

    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext("/", exchange -> answer(site, exchange));
    server.start();
    return new HttpsSite(server);
  }

  String address() {
    return "https://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static void answer(Path site, HttpExchange exchange) throws IOException {
    try (exchange) {
      Path file = site.resolve(exchange.getRequestURI().getPath().substring(1)).normalize();
      boolean found = file.startsWith(site) && Files.isRegularFile(file);
      boolean body = found && exchange.getRequestMethod().equals("GET");
      exchange.sendResponseHeaders(found ? 200 : 404, body ? Files.size(file) : -1);
      if (body) {
        Files.copy(file, exchange.getResponseBody());
      }
    }
  }
}
