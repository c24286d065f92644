package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.cli.run.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The server of the page. The page itself is tested in a browser, by {@code .ci/page}. */
class ViewTest {
  private static final String OAKS = "../examples/oaks.nwk";

  private static Thread server;
  private static URI address;

  @BeforeAll
  static void serve() throws IOException {
    PipedInputStream printed = new PipedInputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PipedOutputStream(printed),
            OutputStream.nullOutputStream());
    server = new Thread(() -> Main.run(List.of("view", "--no-open", OAKS), console));
    server.start();
    address = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine());
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.interrupt();
    server.join();
  }

  @Test
  void onlyThePrintedAddressIsServed() throws IOException {
    assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    String page = "GET " + address.getPath();
    assertThat(send(page, "Host: localhost:9", "")).contains(" 200 ", "<canvas");
    assertThat(send("GET /" + "0".repeat(32) + "/", "Host: localhost", "")).contains(" 403 ");
    assertThat(send(page, "Host: elsewhere.invalid", "")).contains(" 403 ");
    assertThat(send(page, "Host: localhost\r\nOrigin: http://elsewhere.invalid", ""))
        .contains(" 403 ");
    assertThat(send(page + "PageServer.class", "Host: localhost", "")).contains(" 404 ");
  }

  @Test
  void anAnswerIsThatOfTheCommandThatComesWithIt() throws IOException {
    assertThat(ask(OAKS, "longest", "--among=name~^Q", "--max-sum", "0.1"))
        .contains(
            "bough longest '--among=name~^Q' --max-sum 0.1 " + OAKS,
            Outcome.of("", "longest --among=name~^Q --max-sum 0.1 --format json", OAKS).answer());
  }

  @Test
  void noFileIsReadButThoseThatWereGivenOrDropped() throws IOException {
    assertThat(ask("../examples/moths.nwk", "count")).contains("no file that this page was given");
    assertThat(ask(OAKS, "count", "--metadata=../examples/oaks.csv"))
        .contains("no file that this page was given");
    assertThat(ask(OAKS, "count", "--among=../examples/references.txt"))
        .contains("dropped on the page");
    post("drop/two.txt", "Quercus_alba\nQuercus_ilex\n");
    assertThat(ask(OAKS, "count", "--among=two.txt")).contains("\"count\":1}");
  }

  @Test
  void aFileOrPortThatCannotBeUsedIsRefused() {
    Outcome.of("(A:1);", "view -").assertRefused("plain file");
    Outcome.of("", "view --port 65536", OAKS).assertRefused("up to 65535");
    Outcome.of("", "view --port " + address.getPort(), OAKS).assertRefused("choose another");
  }

  private static String ask(String file, String... words) throws IOException {
    String request =
        "{'op':'ask','lane':'test','subject':0,'file':'"
            + file
            + "','words':['"
            + String.join("','", words)
            + "']}";
    return post("call", request.replace('\'', '"'));
  }

  private static String post(String action, String body) throws IOException {
    return send(
        "POST " + address.getPath() + action,
        "Host: localhost\r\nContent-Length: " + body.length(),
        body);
  }

  /** The JDK's own clients will not send another Host. */
  private static String send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
      socket
          .getOutputStream()
          .write((request + " HTTP/1.0\r\n" + headers + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
