package org.sphalerite.formats.internal.lhe;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.provenance.Card;

/**
 * What an LHE file holds before its first event, beyond the common record. The texts are verbatim.
 * The blocks {@code <sphalerite>} and {@code <slha>} and the {@code <generator>} tags are in none
 * of them: a writer makes those from the record.
 *
 * @param version the version attribute of {@code <LesHouchesEvents>}, or empty
 * @param preamble what stands outside {@code <header>} and before {@code <init>}, usually a
 *     comment; it goes back right after the line of {@code <LesHouchesEvents>}
 * @param header what stands inside {@code <header>}
 * @param weightDeclarations the {@code <initrwgt>} blocks with their own tags, wherever they stood.
 *     If not empty, it goes into the header in place of a block made from the run's variations.
 * @param init what follows the process lines inside {@code <init>}
 * @param generators how many {@code <generator>} tags stood inside {@code <init>}
 * @param announces whether {@code <xsecinfo>} stood there, even if it has since become void
 * @param afterInit what stands between {@code </init>} and the first event or event group
 * @param epilogue what follows {@code </LesHouchesEvents>} in a file with no events
 * @param digits see {@link Extras#digits()}; it is about the numbers of {@code <init>}
 */
public record LheRunExtras(
    String version,
    String preamble,
    String header,
    String weightDeclarations,
    String init,
    int generators,
    boolean announces,
    String afterInit,
    String epilogue,
    int digits)
    implements Extras {
  static final Pattern XSECINFO =
      Pattern.compile("[ \t]*+<xsecinfo\\b[^<>]*+>(\\s*+</xsecinfo>)?[ \t]*+\n?");

  private static final Pattern WEIGHTINFO =
      Pattern.compile(
          "[ \t]*+(<weightinfo\\b[^<>]*+>([^<]*+</weightinfo>)?|</?weightgroup\\b[^<>]*+>)[ \t]*+\n?");
  private static final Pattern START_TAG = Pattern.compile("<[^!?/\\s]");
  private static final Pattern NUMBER_LINE = Pattern.compile("(?m)^[ \t]*+[-+.\\d]");
  private static final LheRunExtras EMPTY =
      new LheRunExtras("", "", "", "", "", 0, false, "", "", 0);

  /** Returns a run's, which are empty unless it was read from LHE. */
  public static LheRunExtras of(RunInfo run) {
    return run.extras() instanceof LheRunExtras own ? own : EMPTY;
  }

  /** Tells whether an LHE file keeps the run attribute of a name, in Sphalerite's block. */
  public static boolean keeps(String attributeName) {
    return attributeName.startsWith("sphalerite_") || attributeName.startsWith("pythia_");
  }

  /** Tells from a run's cards and attributes whether Sphalerite generated its events. */
  static boolean isOurs(List<String> cards, Map<String, String> attributes) {
    return !cards.isEmpty() || attributes.containsKey(Card.SOURCE_ATTRIBUTE);
  }

  /** Tells whether {@link #init} holds an element. */
  boolean initHasTag() {
    return START_TAG.matcher(XmlRepair.withoutComments(init)).find();
  }

  /** Tells whether {@link #init} is mere text, which may stand right after the process lines. */
  boolean initCanLead() {
    return !initHasTag() && (generators == 0 || !NUMBER_LINE.matcher(init).find());
  }

  @Override
  public Extras without(Field changed) {
    return switch (changed) {
      case WEIGHTS -> with("", WEIGHTINFO.matcher(init).replaceAll(""), afterInit);
      case CROSS_SECTION ->
          with(
              weightDeclarations,
              XSECINFO.matcher(init).replaceAll(""),
              XSECINFO.matcher(afterInit).replaceAll(""));
      default -> this;
    };
  }

  private LheRunExtras with(String declarations, String initText, String textAfterInit) {
    return new LheRunExtras(
        version,
        preamble,
        header,
        declarations,
        initText,
        generators,
        announces,
        textAfterInit,
        epilogue,
        digits);
  }
}
