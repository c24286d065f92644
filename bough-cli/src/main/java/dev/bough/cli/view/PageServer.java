package dev.bough.cli.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Subject;
import dev.bough.cli.run.Console;
import dev.bough.cli.run.Failures;
import dev.bough.cli.service.Channel;
import dev.bough.cli.service.Message;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Serves the page on the loopback address. Every path starts with a random token, which keeps out
 * the machine's other users. Checks of Host and Origin keep out other sites that the browser has
 * open, even if they point a name of their own at this address.
 */
public final class PageServer {
  private static final int TOKEN_BYTES = 16;
  private static final int LARGEST_REQUEST = 1 << 20;
  private static final Pattern RESOURCE = Pattern.compile("[a-z-]+\\.(html|css|js|svg)");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "svg",
          "image/svg+xml");
  private static final String BYTES = "application/octet-stream";

  private final PageSession session;
  private final HttpServer server;
  private final String token;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "bough-page");
            thread.setDaemon(true);
            return thread;
          });

  /** The last request of each lane, which the next one there cancels. */
  private final Map<String, Future<?>> latest = new ConcurrentHashMap<>();

  private PageServer(PageSession session, int port) throws IOException {
    this.session = session;
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    // Otherwise each small reply waits 40 ms for the acknowledgement of its header.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (BindException taken) {
      throw new UsageException(
          "--port "
              + port
              + " cannot be used ("
              + taken.getMessage()
              + "); choose another, or leave it out");
    }
  }

  /** Serves until the process is ended, or the thread interrupted. */
  public static void serve(Request request, List<String> files, Console console)
      throws IOException {
    for (String file : files) {
      if (!new File(file).isFile()) {
        throw new UsageException(
            Subject.shown(file)
                + (new File(file).exists() || file.equals("-")
                    ? ": the page may need to read it again, so it must be a plain file; save it as"
                        + " one"
                    : ": no such file; check the name and folder"));
      }
    }
    PageServer page =
        new PageServer(new PageSession(request, files), request.get(Options.PORT, 0L).intValue());
    page.server.createContext("/", page::handle);
    page.server.setExecutor(page.threads);
    page.server.start();
    try {
      String address =
          "http://127.0.0.1:" + page.server.getAddress().getPort() + "/" + page.token + "/";
      console.show(address + "\n");
      if (!request.has(Options.NO_OPEN)) {
        openBrowser(address, console);
      }
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      // That is how a caller in this process ends it.
    } finally {
      page.server.stop(0);
      page.threads.shutdownNow();
    }
  }

  private static void openBrowser(String address, Console console) {
    String system = System.getProperty("os.name");
    List<String> words =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(words)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
      console.say("if no browser opens, open that address in one; press Ctrl-C to end the page");
    } catch (IOException noBrowser) {
      console.say("open that address in a browser; press Ctrl-C to end the page");
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String[] path = exchange.getRequestURI().getRawPath().split("/", 3);
      if (!isFromThePage(exchange.getRequestHeaders())
          || path.length < 3
          || !MessageDigest.isEqual(path[1].getBytes(UTF_8), token.getBytes(UTF_8))) {
        sendText(exchange, 403, "Open the whole address that bough view printed.");
      } else if (exchange.getRequestMethod().equals("GET")) {
        sendResource(exchange, path[2].isEmpty() ? "index.html" : path[2]);
      } else if (exchange.getRequestMethod().equals("POST")) {
        sendReply(exchange, path[2]);
      } else {
        sendText(exchange, 405, "Only GET and POST are served.");
      }
    }
  }

  /** The port is not checked, since an SSH tunnel may have one of its own. */
  private static boolean isFromThePage(Headers headers) {
    String host = headers.getFirst("Host");
    String origin = headers.getFirst("Origin");
    return host != null
        && host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")
        && (origin == null || origin.equals("http://" + host));
  }

  private static void sendResource(HttpExchange exchange, String name) throws IOException {
    Matcher known = RESOURCE.matcher(name);
    try (InputStream resource =
        known.matches() ? PageServer.class.getResourceAsStream(name) : null) {
      if (resource == null) {
        sendText(exchange, 404, "The page has no such part.");
      } else {
        resource.transferTo(start(exchange, 200, requireNonNull(MEDIA_TYPES.get(known.group(1)))));
      }
    }
  }

  private void sendReply(HttpExchange exchange, String action) throws IOException {
    Message reply = new Message();
    try {
      if (action.startsWith("drop/")) {
        reply.with(
            "name",
            session.drop(
                URLDecoder.decode(action.substring("drop/".length()), UTF_8),
                exchange.getRequestBody()));
      } else {
        reply = answerInLane(Channel.parse(exchange.getRequestBody().readNBytes(LARGEST_REQUEST)));
      }
    } catch (CancellationException | InterruptedException superseded) {
      reply.with("cancelled", true);
    } catch (IOException | ExecutionException | RuntimeException | OutOfMemoryError thrown) {
      Throwable fault =
          thrown instanceof ExecutionException ? requireNonNull(thrown.getCause()) : thrown;
      reply.with(
          "error",
          fault instanceof UsageException
              ? String.valueOf(fault.getMessage())
              : fault instanceof OutOfMemoryError
                  ? Failures.outOfMemory()
                  : Failures.internal(fault));
    }
    new Channel(InputStream.nullInputStream(), start(exchange, 200, BYTES)).send(reply);
  }

  private Message answerInLane(Message request) throws InterruptedException, ExecutionException {
    String lane = request.text("lane");
    Future<Message> work =
        threads.submit(
            () -> {
              Message reply = new Message();
              try {
                session.answer(request, reply);
              } catch (UsageException fault) {
                reply.with("error", String.valueOf(fault.getMessage()));
              }
              return reply;
            });
    Future<?> last = latest.put(lane, work);
    if (last != null) {
      last.cancel(true);
    }
    try {
      return work.get();
    } finally {
      latest.remove(lane, work);
    }
  }

  private static void sendText(HttpExchange exchange, int status, String text) throws IOException {
    start(exchange, status, "text/plain; charset=utf-8").write((text + "\n").getBytes(UTF_8));
  }

  private static OutputStream start(HttpExchange exchange, int status, String type)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set(
        "Content-Security-Policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(status, 0);
    return exchange.getResponseBody();
  }
}
