package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Goal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format's sample, saved in each way, and then damaged at random. */
class BytesTest {
  private static final List<String> ARCHIVES = List.of("gz", "bzip2", "xz");

  static Stream<String> samples() {
    return Stream.of(
        "Title\n\nfrom;to;weight;note\n\"M\u00fchle\";b;1,5;\"x\ny\"\nb;c;2;\nc;NA;3;\n",
        "1,2,0.5\n2,3,-1.25\n2,4,7\n4,5,1e-2\n",
        "[c]\n(('M\u00fchle':1,b:2e-1)95:3,\nc[&x]:4);\n(a,b);\n",
        "#NEXUS\n"
            + "begin taxa;\n"
            + "taxlabels a 'b c';\n"
            + "end;\n"
            + "begin trees;\n"
            + "translate\n"
            + "1 M\u00fchle,\n"
            + "2 b;\n"
            + "tree t [&x=1] = (1:1,2:2);\n"
            + "end;\n",
        "# M\u00fchle\n1 1 0 0 0 1 -1\n2 3 1.5 2 0 1 1\n3 3 4 4 4 1 2\n",
        "<?xml version='1.0' encoding='UTF-8'?>\n"
            + "<graphml>\n"
            + "<key id='w' attr.name='weight'><default>1</default></key>\n"
            + "<graph><node id='a'/>\n"
            + "<edge source='a' target='M\u00fchle'><data key='w'>2</data></edge>\n"
            + "</graph></graphml>\n",
        ">M\u00fchle x\nACGT\nnnGC\n>b\nGG\n",
        "track type=bedGraph\nM\u00fchle 0 10 1.5\nM\u00fchle 20 30 2\nb 0 1 NA\n",
        "chr1\t1\t20\t7\nchr1\t2\t22\t9\nchr1\t5\t25\t9\nchr2\t1\t0\t0\n",
        "#chrom,start,end,score,name\nchr1,0,10,1.5,M\u00fchle\nchr1,10,30,2,b\nchr2,5,6,.,c\n",
        "[{'from':'M\u00fchle','to':'b','km':1.5,'x':{'y':[1]}},\n{'from':'b','to':null,'km':2}]\n"
            .replace('\'', '"'),
        "{'from':1,'to':2,'weight':3}\n{'from':2,'to':'M\u00fchle','weight':1e-2}\n"
            .replace('\'', '"'),
        "{'features':[\n{'properties':{'id':1,'parent':2,'w':5},'geometry':{'c':[1]}}]}"
            .replace('\'', '"'),
        "{'nodes':[{'id':'a'},{'id':'M\u00fchle'},{'id':3}],\n'links':[{'source':0,'target':1}]}"
            .replace('\'', '"'),
        "{'meta':{},'tree':{'node_attrs':{'div':0},\n'children':[{'name':'M\u00fchle','node_attrs':{'div':1.5}}]}}"
            .replace('\'', '"'),
        "{'name':'a',\n'children':[{'name':'M\u00fchle','km':1,'children':[{'km':2}]},{'km':3}]}"
            .replace('\'', '"'),
        "{'n':1,\n'net':{'from':['a','M\u00fchle'],'to':['M\u00fchle',7],'weight':[1,2]}}"
            .replace('\'', '"'),
        "<phyloxml><phylogeny><clade>\n"
            + "<clade branch_length='1'><name>M\u00fchle</name></clade>\n"
            + "<clade><branch_length>2</branch_length></clade></clade></phylogeny></phyloxml>\n");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyEncodingAndLineEndReadsAlike(String sample) throws IOException {
    String expected = describe(sample);
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = sample.replace("\n", lineEnd);
      assertThat(describe(read(text.getBytes("windows-1252"), DEFAULTS))).isEqualTo(expected);
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        assertThat(describe(read(trickle(text.getBytes(encoding)), DEFAULTS)))
            .as(encoding)
            .isEqualTo(expected);
        assertThat(describe(read(("\ufeff" + text).getBytes(encoding), DEFAULTS)))
            .as(encoding)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void archivesAreReadThroughAllMembersOrNotAtAll(String sample) throws IOException {
    byte[] bytes = sample.getBytes(UTF_8);
    for (String archive : ARCHIVES) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      packed.write(pack(archive, Arrays.copyOf(bytes, 20)));
      packed.write(pack(archive, Arrays.copyOfRange(bytes, 20, bytes.length)));
      assertThat(describe(read(trickle(packed.toByteArray()), DEFAULTS)))
          .as(archive)
          .isEqualTo(describe(sample));
      assertThatThrownBy(
              () -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 3), DEFAULTS))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Timeout(120)
  void anyDamageGivesAResultOrAnError(String sample) throws IOException {
    assertSurvivesDamage(
        random -> damage(sample.getBytes(UTF_8), random),
        (round, random) ->
            switch (round % 12) {
              case 0 ->
                  DEFAULTS.inputFormat(
                      List.of(Format.values()).get(random.nextInt(Format.values().length)));
              case 1 -> DEFAULTS.series("" + (1 + random.nextInt(3)));
              case 2 -> DEFAULTS.length("3").source("" + (1 + random.nextInt(2)));
              case 3 -> DEFAULTS.where("1!=b").spanning(Goal.LIGHTEST).label("2");
              case 4 -> DEFAULTS.header(1 + random.nextInt(4)).missing("2");
              case 5 -> DEFAULTS.decimalMark(',').encoding(UTF_8);
              case 6 -> DEFAULTS.perBase().gapsSkipped();
              default -> DEFAULTS;
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,day,rain,km\n"
            + ",,mm,km\n"
            + "A,2021-03-01,1.5,1\n"
            + "A,2021-03-04,NA,2\n"
            + "B,2021-03-01T10:00Z,0,0\n"
            + "A,2021-03-02,2,1\n"
            + "Total,,3.5,4\n",
        "site;day;rain;km\nA;31.1.21 9:30;$1 200,5;1\nA;Feb 1 2021;($3);2\nB;28/02/2021;$0;1\n",
        "site day rain km\nA 1.5 1% 1\nA 2 2% 2\nA 3.5 3% 1\n"
      })
  @Timeout(120)
  void anyDamageToASeriesGivesAResultOrAnError(String sample) throws IOException {
    ReadOptions series = DEFAULTS.series("3");
    List<ReadOptions> choices =
        List.of(
            series,
            series.time("2"),
            series.group("1").time("2").gapsSkipped(),
            series.group("1").length("4"),
            series.time("2").length("4").dateOrder("mdy").footer(4));
    assertSurvivesDamage(
        random -> damage(sample.getBytes(UTF_8), random),
        (round, random) -> choices.get(round % choices.size()));
  }

  @Test
  @Timeout(120)
  void anyDamageInsideAWorkbookGivesAResultOrAnError() throws IOException {
    String sheet = Workbooks.sheet("from|to|weight\na|44256.5@2|1.5\nb|a|<c><f>1</f><v>2</v></c>");
    assertSurvivesDamage(
        random -> {
          Map<String, String> parts = Workbooks.parts(sheet);
          String part =
              random.nextBoolean()
                  ? "xl/s1.xml"
                  : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
          parts.compute(
              part, (name, xml) -> new String(damage(xml.getBytes(UTF_8), random), ISO_8859_1));
          return Workbooks.zip(parts);
        },
        (round, random) -> round % 2 == 0 ? DEFAULTS : DEFAULTS.series("3"));
  }

  @Test
  @Timeout(120)
  void anyDamageToAnUsherFileGivesAResultOrAnError() throws IOException {
    assertSurvivesDamage(
        random -> damage(UsherFiles.SAMPLE, random),
        (round, random) -> round % 2 == 0 ? DEFAULTS : DEFAULTS.inputFormat(Format.USHER));
  }

  private interface Damage {
    byte[] draw(Random random) throws IOException;
  }

  private static void assertSurvivesDamage(
      Damage damage, BiFunction<Integer, Random, ReadOptions> choice) throws IOException {
    Random random = new Random(1);
    int rounds = Integer.getInteger("seeds", 3000);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] damaged = damage.draw(random);
      ReadOptions options = choice.apply(round, random);
      try {
        describe(read(damaged, options));
      } catch (InputException located) {
        assertThat(located)
            .hasMessageMatching("(?s)test(, (line|object) \\d+(, column \\d+)?)?: .+; .+");
        refused++;
      } catch (RuntimeException other) {
        throw new AssertionError(options + " on " + new String(damaged, ISO_8859_1), other);
      }
    }
    assertThat(refused).isStrictlyBetween(0, rounds);
  }

  private static byte[] damage(byte[] clean, Random random) {
    String telling = "(),:;[]'\"\\#>=<&/ \t\r\n-.e09\0\u00ff";
    StringBuilder text = new StringBuilder(new String(clean, ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.setLength(at);
        default -> text.insert(at, telling.charAt(random.nextInt(telling.length())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "PK\u0003\u0004mimetypeapplication/vnd.oasis.opendocument.spreadsheet|ods",
        "PK\u0003\u0004rivers.shp|/vsizip/",
        "SQLite format 3|GeoPackage",
        "&\u00fc\u008f\u0088x|bigWig",
        "PAR1\u0015x|Parquet",
        "'track type=wiggle_0\nfixedStep chrom=c start=1'|WIG",
        "'@read\nACGT\n+\nIIII'|FASTQ",
        "0 1 {'weight': 3}|NetworkX",
        "'/* x */\nstrict digraph \"a b\"\n{ a -> b }'|Graphviz",
        "'Creator \"yFiles\"\ngraph\n[\n directed 1\n]'|GML",
        "'a pp b c\nd'|SIF",
        "'*Vertices 3\n1 a'|Pajek",
        "'% case\nmpc.baseMVA = 1;'|MATPOWER",
        "'( (Color Red)\n(Axon)\n( 1 2 3 0.5 )\n)'|Neurolucida",
        "' 2 8\ns1   GCGC--GC\ns2   GCGCATGC'|PHYLIP",
        "'3\na 0 1 2\nb 1 0 3\nc 2 3 0'|PHYLIP",
        "<?xml version=\"1.0\"?><gpx>|GPX",
      })
  void wellKnownFormatsAreRefusedByName(String head, String name) {
    assertThatThrownBy(() -> read(head.getBytes(ISO_8859_1), DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void aDamagedBzip2FileIsCalledDamaged() throws IOException {
    String table =
        IntStream.range(1, 9000)
            .mapToObj(node -> node / 2 + "," + node + "," + node % 7 + "\n")
            .collect(Collectors.joining());
    byte[] sound = pack("bzip2", table.getBytes(UTF_8));
    for (int at = 4; at < sound.length - 1; at += at < 30 ? 1 : 499) {
      byte[] damaged = sound.clone();
      damaged[at] ^= 0x10;
      assertThatThrownBy(() -> read(damaged, DEFAULTS))
          .as("byte " + at)
          .hasMessageContainingAll("bzip2", "damaged");
    }
  }

  @Test
  void adviceNamesTheFileAndHowToListItsLayers(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("it's.gpkg"), "SQLite format 3\0");
    assertThatThrownBy(() -> Input.open(file, DEFAULTS).close())
        .hasMessageContainingAll("list its layers", "immutable=1", "it'\\''s.gpkg' LAYER | bough");
  }

  @Test
  void gzipMayBePaddedWithZeros() throws IOException {
    byte[] packed = pack("gz", "a,b,1\n".getBytes(UTF_8));
    byte[] padded = Arrays.copyOf(packed, packed.length + 600);
    assertThat(describe(read(padded, DEFAULTS))).isEqualTo("a>b=1");
    padded[padded.length - 1] = 'x';
    assertThatThrownBy(() -> read(padded, DEFAULTS)).hasMessageContaining("damaged");
  }

  @Test
  void bgzipNeedsItsClosingBlock() throws IOException {
    assertThat(notesOfBlocks(">a\nGC\n", "")).isEmpty();
    assertThat(notesOfBlocks(">a\nGC\n")).singleElement().asString().contains("may be cut off");
    assertThatThrownBy(() -> notesOfBlocks(">a\nGC\n", "GC")).hasMessageContaining("cut off");
  }

  private static List<String> notesOfBlocks(String... blocks) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String block : blocks) {
      byte[] member = pack("gz", block.getBytes(UTF_8));
      member[3] |= 4;
      file.write(member, 0, 10);
      file.write(new byte[] {6, 0, 'B', 'C', 2, 0, 0, 0});
      file.write(member, 10, member.length - 10);
    }
    try (Input input = Input.open(new ByteArrayInputStream(file.toByteArray()), "test", DEFAULTS)) {
      Fixtures.entries(input);
      return input.notes();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFailingDiskIsNoFaultOfTheFile(String sample) throws IOException {
    IOException failure = new IOException("the disk failed");
    for (byte[] bytes : List.of(sample.getBytes(UTF_8), pack("gz", sample.getBytes(UTF_8)))) {
      InputStream failing =
          new InputStream() {
            @Override
            public int read() throws IOException {
              throw failure;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              throw failure;
            }
          };
      assertThatThrownBy(
              () ->
                  read(new SequenceInputStream(new ByteArrayInputStream(bytes), failing), DEFAULTS))
          .isSameAs(failure);
    }
  }

  private static byte[] pack(String archive, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(archive, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A slow pipe: one byte at a time, and never any available. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(1, length));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
