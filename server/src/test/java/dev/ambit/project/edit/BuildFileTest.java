package dev.ambit.project.edit;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.text.SourceText;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildFileTest {
  @Test
  void anItemJoinsItsFellowsWhereTheyHaveNoCondition() {
    String guarded = "<ItemGroup Condition='$(A)'><Pal Include='x'/></ItemGroup>";
    assertThat(
            add(
                "<Project>"
                    + guarded
                    + "<ItemGroup Label='l'>\r\n\t<A/>\r\n\t<pal Include='y'/>\r\n</ItemGroup></Project>",
                "z"))
        .contains("\t<A/>\r\n\t<Pal Include=\"z\" />\r\n\t<pal Include='y'/>");
    assertThat(add("<Project>" + guarded + "</Project>", "z")).contains(guarded + "<ItemGroup>");
  }

  @Test
  void aNewGroupFollowsTheFilesLayoutAndNoComment() {
    assertThat(
            add(
                "<Project>\n\n   <A/>\n\n</Project>\n<!-- <ItemGroup><Pal Include='x'/></Project> -->",
                "z"))
        .startsWith(
            "<Project>\n\n   <A/>\n\n   <ItemGroup>\n      <Pal Include=\"z\" />\n   </ItemGroup>\n\n</Project>");
  }

  @Test
  void anEmptyProjectIsOpened() {
    assertThat(add("<Project Sdk='S'/>", "z"))
        .isEqualTo(
            "<Project Sdk='S'>\n  <ItemGroup>\n    <Pal Include=\"z\" />\n  </ItemGroup>\n</Project>");
  }

  @Test
  void aNameStaysText() {
    assertThat(add("<Project/>", "a;$(b)&<\"")).contains("\"a%3b%24%28b%29&amp;&lt;&quot;\"");
  }

  @Test
  void whatIsNoBuildFileIsNotEdited() {
    assertThat(BuildFile.of(SourceText.of("<Project>"))).isEmpty();
    assertThat(BuildFile.of(SourceText.of("<Solution/>"))).isEmpty();
  }

  private static String add(String xml, String name) {
    SourceText text = SourceText.of(xml);
    return text.apply(List.of(BuildFile.of(text).orElseThrow().addItem("Pal", name, Map.of())))
        .content();
  }
}
