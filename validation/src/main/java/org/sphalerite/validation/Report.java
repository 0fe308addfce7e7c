package org.sphalerite.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.CrossSectionConflict;
import org.sphalerite.validation.internal.report.Overlay;
import org.sphalerite.validation.internal.report.PlottedFile;
import org.sphalerite.validation.internal.weights.StatedRules;

/**
 * The checks and histograms of one or more files, as the {@code report} command makes them. Several
 * files are overlaid, with their ratios to the first. Immutable.
 *
 * <pre>{@code
 * Report report = Report.builder().add(Input.of(Path.of("events.lhe.gz")), "BLNV").read();
 * Files.writeString(Path.of("report.html"), report.html());
 * }</pre>
 */
public final class Report {
  private final String title;
  private final List<Verdict> verdicts;
  private final List<String> warnings;
  private final Overlay overlay;

  private Report(Builder builder, List<PlottedFile> files) {
    title = builder.title;
    verdicts = files.stream().map(PlottedFile::verdict).toList();
    warnings = files.stream().flatMap(file -> file.warnings().stream()).toList();
    overlay = new Overlay(files, builder.shapes, builder.cuts);
  }

  /** Returns a builder with no file yet. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns what the default {@link Validator} finds in each file, with its caveats, in their
   * order.
   */
  public List<Verdict> verdicts() {
    return verdicts;
  }

  /**
   * Returns sentences for people, each with its file's name: where a rescued file was cut, the
   * caveats, and what the search objects and the uncertainty bands leave out.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns one HTML page, to be stored as UTF-8. It has no script and loads nothing. */
  public String html() {
    return overlay.html(title);
  }

  /** Returns the histograms as the JSON that docs/analysis.md describes. */
  public String json() {
    return overlay.json();
  }

  /** Returns the histograms as the CSV that docs/analysis.md describes. */
  public String csv() {
    return overlay.csv();
  }

  /** Collects the files and the options of a {@link Report}. */
  public static final class Builder {
    private final List<Labelled> files = new ArrayList<>();
    private String title = "Sphalerite report";
    private final Map<String, String> rules = new LinkedHashMap<>();
    private ObjectCuts cuts = ObjectCuts.CMS;
    private boolean shapes;
    private long drawEvent = 1;

    private record Labelled(Input input, @Nullable String label) {
      String ownName() {
        return input.file().map(Path::getFileName).map(Path::toString).orElse(input.name());
      }
    }

    private Builder() {}

    /** Adds a file that goes by its own name, or by its path if another has that name. */
    public Builder add(Input input) {
      files.add(new Labelled(input, null));
      return this;
    }

    /** Adds a file with its name in the legend. */
    public Builder add(Input input, String label) {
      files.add(new Labelled(input, label));
      return this;
    }

    /** Sets the page's heading. */
    public Builder title(String value) {
      title = value;
      return this;
    }

    /** Sets whether to plot (1/σ) dσ/dx and not dσ/dx, as is done anyway if a file gives no σ. */
    public Builder shapes(boolean value) {
      shapes = value;
      return this;
    }

    /** Sets what counts as an object. By default that is {@link ObjectCuts#CMS}. */
    public Builder cuts(ObjectCuts value) {
      cuts = value;
      return this;
    }

    /**
     * Says how some weights make an uncertainty band, as {@link Acceptance.Builder#combine} does.
     */
    public Builder combine(String group, String rule) {
      rules.put(group, rule);
      return this;
    }

    /**
     * Sets the event whose colour lines are drawn, counted from 1. By default it is the first.
     *
     * @throws UsageException if the place is below 1
     */
    public Builder drawEvent(long place) {
      if (place < 1) {
        throw new UsageException("--draw-event counts from 1");
      }
      drawEvent = place;
      return this;
    }

    /**
     * Reads each file to its end, on its input's threads. One with errors still gets its report.
     *
     * @throws UsageException if no file was added, or a rule is unknown
     * @throws IOException if a file cannot be read to its end
     */
    public Report read() throws IOException {
      if (files.isEmpty()) {
        throw new UsageException("a report needs at least one file");
      }
      PlottedFile.Options options =
          new PlottedFile.Options(drawEvent, cuts, new StatedRules(rules));
      List<PlottedFile> plotted = new ArrayList<>();
      for (Labelled file : files) {
        PlottedFile read = PlottedFile.read(file.input(), labelOf(file), options);
        if (!shapes) {
          CrossSectionConflict.requireNone(
              read.statistics(),
              labelOf(file),
              "'sphalerite convert --cross-section', or plot only --shapes");
        }
        plotted.add(read);
      }
      return new Report(this, plotted);
    }

    private String labelOf(Labelled file) {
      if (file.label() != null) {
        return file.label();
      }
      long alike = files.stream().filter(other -> other.ownName().equals(file.ownName())).count();
      return alike == 1 ? file.ownName() : file.input().name();
    }
  }
}
