package org.sphalerite.formats.internal.lhe;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.bridge.InitBlock;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.support.text.TextBuffer;

/**
 * The one process that our weighted LHE files declare in place of several. The standard takes σ for
 * the mean of all weights, but Herwig adds up each process's mean. With one process the two agree.
 *
 * <p>The true processes stand in Sphalerite's block as {@code <process>}, each with its row of
 * {@code <init>}, and an event names its own in a comment. Our reader puts them back.
 */
final class JointProcess {
  /** The code in {@code <init>} and in each event. */
  static final int CODE = Rates.JOINT_PROCESS;

  /** The start of the comment after an event's particles. */
  static final String COMMENT = "#process";

  /** Another program may have rounded the numbers of {@code <init>}. */
  private static final double ROUNDING = 1e-4;

  private final Place place;
  private final List<Subprocess> parts = new ArrayList<>();

  JointProcess(Place place) {
    this.place = place;
  }

  /** Tells whether a run is written with a joint process. Other programs' runs stay as they are. */
  static boolean isNeeded(RunInfo run) {
    return Math.abs(run.weightStrategy()) == 4
        && run.processes().size() > 1
        && LheRunExtras.isOurs(run.cards(), run.attributes());
  }

  /** Returns a run as its {@code <init>} describes it. */
  static RunInfo joined(RunInfo run) {
    double largest =
        run.processes().stream().mapToDouble(Subprocess::maximumWeight).max().orElseThrow();
    Subprocess joint = new Subprocess(CODE, run.crossSection(), run.crossSectionError(), largest);
    return run.toBuilder().processes(List.of(joint)).build();
  }

  /** Returns the text of a {@code <process>}. */
  static String row(Subprocess process) {
    return String.join(
        " ",
        TextBuffer.exact(process.crossSection()),
        TextBuffer.exact(process.error()),
        TextBuffer.exact(process.maximumWeight()),
        Integer.toString(process.id()));
  }

  /** Reads a {@code <process>}. */
  void read(Xml process) throws Fault {
    Cursor text = Cursor.over(process.text(), place);
    double[] row = text.read(InitBlock.PROCESS, 0);
    parts.add(new Subprocess((int) row[3], row[0], row[1], row[2]));
    text.expectEnd("the process code in <process>");
    place.limit(parts.size(), Limits.ENTRIES, "processes");
  }

  /**
   * Puts the true processes in place of the joint one, and tells whether it did. If someone has
   * changed {@code <init>}, that holds, as it does for every other reader. A copy without the
   * comments is a sound file of one process too.
   */
  boolean part(RunInfo.Builder run, Lines atFirstEvent) {
    if (parts.isEmpty()) {
      return false;
    }
    RunInfo stated = run.build();
    double sum = parts.stream().mapToDouble(Subprocess::crossSection).sum();
    if (stated.processes().size() != 1
        || stated.processes().get(0).id() != CODE
        || Math.abs(stated.crossSection() - sum) > ROUNDING * Math.abs(sum)) {
      place.warn("the header's <process> tags do not add up to <init>, and are ignored");
      return false;
    } else if (atFirstEvent.lacksBefore(COMMENT, "</event")) {
      place.warn(
          ("the events have lost the line '" + COMMENT + "' after their particles,")
              + (" so they all count as the one process " + CODE));
      return false;
    }
    run.processes(parts);
    return true;
  }

  /** Reads an event's comment with its true process, if a line is one. */
  static OptionalInt readComment(Cursor line) throws Fault {
    if (!line.takeWord(COMMENT)) {
      return OptionalInt.empty();
    }
    int code = line.integer("the code after " + COMMENT);
    line.expectEnd("the code after " + COMMENT);
    return OptionalInt.of(code);
  }
}
