package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and graphs in JSON. The fixtures have single quotes for double ones. */
class JsonTest {
  private static final String FIRST = "{'source':'a','target':'b','weight':0.10000000000000001}";
  private static final String SECOND = "{'weight':2e0,'target':'c','source':'b'}";

  private static String json(String text) {
    return text.replace("#1", FIRST).replace("#2", SECOND).replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[#1,#2]",
        "// pipes\n[#1, /* new */ #2,]",
        " [\n #1 ,\n #2\n]\n",
        "#1\n\n#2\n",
        "{'unit':'km','tags':['old'],'pipes':[#1,#2]}",
        "{'result':{'n':2,'records':[#1,#2]},'ok':true}",
        "{'graph':{'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}],'edges':[#1,#2]}}",
        "{'nodes':[#1,#2]}",
        "{'source':['a','b'],'target':['b','c'],'weight':[0.10000000000000001,2]}",
        "{'n':2,'net':{'source':['a','b'],'id':7,'target':['b','c'],'weight':[0.10000000000000001,2]}}",
        "{'children':[{'children':[{'name':'c','weight':2}],'name':'b','weight':0.10000000000000001}],'name':'a','weight':9}",
        "{'root':{'id':'a','children':[{'id':'b','weight':0.10000000000000001,'children':[{'id':'c','weight':2,'children':[]}]}]}}",
        "{'tree':{'name':'a','children':[{'name':'b','weight':0.10000000000000001,'children':[{'name':'c','weight':2}]}]}}",
        "{'data':[{'name':'a','children':[{'name':'b','weight':0.10000000000000001,'children':[{'name':'c','weight':2,'children':null}]}]}]}",
        "{'schema':{'fields':[{'name':'x'}]},'data':[#1,#2],'n':2}",
        "{'features':[{'id':9,'properties':#1,'geometry':{'coordinates':[[1,2]]}},{'attributes':#2}]}",
        "{'properties':#1,'geometry':null,'type':'Feature'}\n{'type':'Feature','properties':#2}",
        "{'edges':[#1,#2],'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}]}",
      })
  void everyShapeGivesTheSameTable(String text) throws IOException {
    assertThat(describe(json(text))).isEqualTo("a>b=0.10000000000000001 b>c=2");
    assertThat(notes(json(text), DEFAULTS)).isEmpty();
  }

  @Test
  void innerObjectsAreColumnsAndArraysAreNames() throws IOException {
    String text =
        json(
            "[{'source':[0,1],'target':[0,2],'pipe':{'km':3,'open':true}},{'source':[0,2],'target':'x','pipe':{'km':4,'open':false}}]");
    assertThat(describe(text, DEFAULTS.where("pipe.open=true"))).isEqualTo("[0, 1]>[0, 2]=3");
  }

  @Test
  void nullAndAnAbsentKeyHaveNoValue() throws IOException {
    assertThat(describe(json("[{'v':1},{'v':null},{},{'v':NaN},{'v':'2'}]"), DEFAULTS.series("v")))
        .isEqualTo("1 0-1[1] 4-5[2]");
    assertThat(describe(json("[{'id':1},{'id':2,'parent':1}]"))).isEqualTo("2>1=1");
    assertThat(
            describe(
                json("[{'t':'2021-03-02','v':2},{'t':'2021-03-01','v':1}]"),
                DEFAULTS.series("v").time("t")))
        .isEqualTo("1 0-2[1, 2]");
  }

  @Test
  void stringsAreNamesWhateverTheySay() throws IOException {
    String text =
        json("[{'from':'007','to':'NA'},{'from':'NA','to':7},{'from':7,'to':'#a\\n\\\"b'}]");
    assertThat(describe(text)).isEqualTo("007>NA=1 NA>7=1 7>#a\n\"b=1");
    assertThat(notes(text, DEFAULTS)).anyMatch(note -> note.contains("--outlet NA"));
  }

  @Test
  void rowsAreCountedInObjectsAndFaultsOfTheTextInLines() throws IOException {
    assertRefused(
        json("[\n\n#1,#2,{'source':'c','target':'d','weight':'line 1'}]"), "object 3: 'line 1'");
    assertRefused(json("[#1,#2,#1]"), "(objects 1, 3)");
    assertThat(notes(json("[#1,#2]"), DEFAULTS.where("weight<1")))
        .singleElement()
        .asString()
        .contains("(object 2)");
    assertRefused(json("[#1,\n#2"), "line 2", "cut off");
    assertRefused(json("#1\n".repeat(20_000) + "{'source'"), "line 20001", "cut off");
  }

  @Test
  void aKeyThatComesTooLateIsTold() throws IOException {
    String text = json("{'v':1}\n".repeat(10_001) + "{'v':1,'w':2}");
    assertThat(notes(text, DEFAULTS.series("v")))
        .singleElement()
        .asString()
        .contains("'w'", "object 10002");
  }

  @Test
  void listedNodesCountEvenWithNoEdge() throws IOException {
    String text =
        json(
            "{'directed':false,'nodes':[{'id':'z'},{'id':-1},{'id':'NA'}],'links':[{'source':'NA','target':-1,'weight':2}]}");
    assertThat(describe(text)).isEqualTo("z | NA>-1=2");
    assertThat(((TreeEntry) Fixtures.read(text.getBytes(UTF_8), DEFAULTS).get(1)).hasDirections())
        .isFalse();
    assertThat(describe(json("{'nodes':[{'id':'a'},{'id':'b'}],'links':[]}"))).isEqualTo("a | b");
    assertThat(notes(json("{'nodes':['a','b'],'links':[#1,#2]}"), DEFAULTS))
        .singleElement()
        .asString()
        .contains("'c'");
  }

  @Test
  void endsMayBePlacesInTheListOfNodes() throws IOException {
    String links =
        "'links':[{'source':0,'target':1,'weight':1},{'source':1,'target':2,'weight':2}]}";
    assertThat(describe(json("{'nodes':[{'name':'x'},{'name':'y'},{'name':'x'}]," + links)))
        .isEqualTo("x>y=1 y>x=2");
    assertThat(describe(json("{'nodes':[{'id':2},{'id':0},{'id':1}]," + links)))
        .isEqualTo("0>1=1 1>2=2");
    String renamed = json("{'nodes':[{'id':1},{'id':2},{'id':3}]," + links);
    assertThat(describe(renamed)).isEqualTo("1>2=1 2>3=2");
    assertThat(notes(renamed, DEFAULTS)).singleElement().asString().contains("places");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'source':{'0':'a','1':'b'},'target':{'0':'b','1':'c'}}|orient='records'",
        "{'name':'a','children':[{'name':'b'},'c']}|a child is no object",
        "{'a':[1,2],'b':[1]}|equally long",
        "{'pipes':[#1],'pumps':[#2]}|--sheet and one of 'pipes', 'pumps'",
        "{'name':'a','node_attrs':{'div':0},'children':[{'node_attrs':{'div':1}}]}|Nextstrain",
        "{'edges':[['a','b']]}|no array of objects",
        "[['a','b',1]]|no object",
        "[1.5, 2, 3]|no object",
        "[#1,7]|no object",
        "[#1][#2]|more JSON",
        "{'links':[#1],'edges':[#2]}|--sheet and one of 'links', 'edges'",
        "{'tree':'(a:1{0},b:2{1});','placements':[]}|jq -r .tree",
        "[{'source':'a','source':'b'}]|only once",
        "[]|holds no tree",
      })
  void otherShapesAreRefused(String text, String words) {
    assertRefused(json(text), words);
  }

  @Test
  void aKeyChoosesAmongTables() throws IOException {
    String text = json("{'links':[#1],'more':{'pumps':[#2],'v':{'x':[3,4],'y':[5,6]}}}");
    assertThat(describe(text, DEFAULTS.sheet("more.pumps"))).isEqualTo("b>c=2");
    assertThat(describe(text, DEFAULTS.sheet("more.v").series("y"))).isEqualTo("1 0-2[5, 6]");
    assertRefused(text, DEFAULTS.sheet("pipes"), "'links', 'more.pumps', 'more.v'");
    assertRefused(json("[#1]"), DEFAULTS.sheet("links"), "--sheet means nothing");
    assertThat(notes(json("{'data':[#1],'pumps':[#2]}"), DEFAULTS))
        .singleElement()
        .asString()
        .contains("'pumps'", "--sheet");
  }

  @Test
  void aNestedTreeKeepsNodesOfOneNameApartAndMayBeDeep() throws IOException {
    String twins =
        "[{'name':'a','children':[{'name':'x'},{'name':'b','children':[{'name':'x'},{}]}]},{'name':'z'}]";
    assertThat(describe(json(twins))).isEqualTo("a>x=1 a>b=1 b>x=1 b>#4=1 | z");
    String deep = "{'children':[".repeat(30_000) + "{}" + "]}".repeat(30_000);
    assertThat(Fixtures.read(json(deep).getBytes(UTF_8), DEFAULTS))
        .singleElement()
        .extracting(Entry::size)
        .isEqualTo(30_001);
  }

  @Test
  void rowsThatAreEdgesStayFlatAndTellOfWhatIsNested() throws IOException {
    String text = json("[{'id':1,'children':[{'id':2}]},{'id':2,'parent':1}]");
    assertThat(describe(text)).isEqualTo("2>1=1");
    assertThat(notes(text, DEFAULTS)).anyMatch(note -> note.contains("nested under 'children'"));
  }

  @Test
  void twoSpellingsThatAreListedTooLateAreRefused() {
    assertRefused(
        json("{'links':[" + "#1,".repeat(20_000) + "#2],'nodes':[{'id':'1'},{'id':'1.0'}]}"),
        "'1.0' is another spelling");
  }

  @Test
  void aRareKeyIsReadIfAnOptionNamesIt() throws IOException {
    String text =
        IntStream.range(0, 1000)
            .mapToObj(row -> json("{'k" + row + "':" + row + "}\n"))
            .collect(Collectors.joining());
    assertThat(describe(text, DEFAULTS.series("k900").gapsSkipped())).contains("[900]");
  }

  @Test
  void endlessNestingIsRefused() {
    assertRefused(json("[{'source':" + "[".repeat(100_000)), "1,000 deep");
  }
}
