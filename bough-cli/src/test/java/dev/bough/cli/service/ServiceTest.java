package dev.bough.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The protocol. The packages' own tests compare its answers with the command's. */
class ServiceTest {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();
  private final Pipe requests = Pipe.open();
  private final Pipe replies = Pipe.open();
  private final Channel channel =
      new Channel(
          Channels.newInputStream(replies.source()), Channels.newOutputStream(requests.sink()));
  private final Future<?> service =
      executor.submit(
          () -> {
            Service.run(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(replies.sink()),
                "9.9");
            return null;
          });

  ServiceTest() throws IOException {}

  @AfterEach
  void endsWithItsInput() throws Exception {
    requests.sink().close();
    service.get();
    executor.shutdown();
  }

  private Message call(Message request) throws IOException {
    channel.send(request);
    Message reply = channel.receive();
    while (reply.has("progress")) {
      reply = channel.receive();
    }
    return reply;
  }

  private Message load(String text) throws IOException {
    Message request = new Message().with("op", "load").with("handle", 1).with("name", "text");
    return call(request.with("content", request.attach(ByteBuffer.wrap(text.getBytes(UTF_8)))));
  }

  private static Message question(String... words) {
    return new Message()
        .with("op", "ask")
        .with("handle", 1)
        .with("cursor", 2)
        .with("folder", ".")
        .with("words", List.of(words));
  }

  private static Message column(Message reply, String name) {
    return reply.objects("columns").stream()
        .filter(column -> column.text("name").equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void refusesAnotherProtocol() throws IOException {
    assertThat(
            call(new Message().with("op", "hello").with("protocol", Service.PROTOCOL))
                .text("version"))
        .isEqualTo("9.9");
    assertThat(call(new Message().with("op", "hello").with("protocol", 0)).text("error"))
        .contains("install it again");
  }

  @Test
  void answersInColumnsAndOutlivesAnError() throws IOException {
    assertThat(load("(a:1,").text("error")).startsWith("text, line 1");
    assertThat(load("(a:0.1,b:0.2);").number("size")).isEqualTo(3);
    assertThat(call(question("heaviest", "--start=z")).text("error")).contains("'z'");
    assertThat(column(call(question("heaviest")), "sum").buffer("numbers").getDouble())
        .isEqualTo(0.3);
    assertThat(
            UTF_8
                .decode(
                    column(call(question("heaviest").with("exact", true)), "sum").buffer("texts"))
                .toString())
        .isEqualTo("0.3\0");
  }

  @Test
  void sendsRowsAsTheyAreAskedForUntilTheyAreFreed() throws IOException {
    load("(a:1,b:2,c:3);");
    assertThat(call(question("list").with("cells", 1)).number("rows")).isEqualTo(1);
    assertThat(call(new Message().with("op", "more").with("cursor", 2).with("cells", 1)).is("more"))
        .isTrue();
    assertThat(call(new Message().with("op", "held")).number("held")).isEqualTo(2);
    assertThat(call(new Message().with("op", "held").with("free", List.of(1, 2))).number("held"))
        .isZero();
  }

  @Test
  void aCancelledRequestLeavesTheTree() throws IOException {
    load("(" + "a:1,".repeat(20_000) + "b:2);");
    channel.send(question("matrix"));
    assertThat(call(new Message().with("cancel", true)).text("error")).contains("cancelled");
    assertThat(column(call(question("heaviest")), "sum").buffer("numbers").getDouble())
        .isEqualTo(3);
  }
}
