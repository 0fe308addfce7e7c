package org.sphalerite.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.internal.output.PlottedScans;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.ScanPage;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Wording;

/**
 * Lays the results of several scans over each other, as a page and as SVG figures. What the scans
 * share stands above each figure, and the legend names what differs. Immutable.
 */
public final class ScanReport {
  private final String html;
  private final Map<String, String> figures;
  private final List<String> notes;
  private final List<String> warnings;

  private ScanReport(ScanPage page, String title, List<String> warnings) {
    html = page.html(title);
    figures = Collections.unmodifiableMap(page.figures());
    notes = List.copyOf(page.omitted());
    this.warnings = List.copyOf(warnings);
  }

  /** Starts a report of no scan. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a page that has no script and loads nothing. */
  public String html() {
    return html;
  }

  /**
   * Returns the text of each SVG file, by the name that a scan gives that plot: "limit" for p or
   * σ₀, "sigma-limit", "acceptance" and "sigma". Only scans with limits have the first two.
   */
  public Map<String, String> figures() {
    return figures;
  }

  /**
   * Returns one of the {@link #figures}.
   *
   * @throws UsageException if these scans have none of that name
   */
  public String figure(String name) {
    String svg = figures.get(name);
    if (svg == null) {
      throw new UsageException(
          "there is no figure %s of these scans; choose %s"
              .formatted(Units.quote(name), Wording.either(List.copyOf(figures.keySet()))));
    }
    return svg;
  }

  /** Returns sentences on what has no figure. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what to know before trusting the figures, each with its scan's folder. */
  public List<String> warnings() {
    return warnings;
  }

  /** Gathers the scans. Not thread-safe. */
  public static final class Builder {
    private final List<Path> folders = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private OptionalDouble confidence = OptionalDouble.empty();
    private @Nullable String title;

    private Builder() {}

    /** Adds the scan in a folder, of this release or an earlier one. */
    public Builder add(Path folder) {
      folders.add(folder);
      return this;
    }

    /** Adds a scan with a name for the legend, such as "HL-LHC". Name all scans, or none. */
    public Builder add(Path folder, String label) {
      labels.add(label);
      return add(folder);
    }

    /** Sets the page's heading. */
    public Builder title(String heading) {
      title = heading;
      return this;
    }

    /**
     * States the confidence level, in percent, of the limits that the scans took from a search.
     * Limits from a background are at 95%, whatever is stated here.
     *
     * @throws UsageException unless it is at least 50 and below 100
     */
    public Builder confidenceLevel(double percent) {
      if (!(percent >= 50 && percent < 100)) {
        throw new UsageException(
            "the confidence level must be a percentage from 50 to below 100, such as 95");
      }
      confidence = OptionalDouble.of(percent);
      return this;
    }

    /**
     * Reads the folders. It needs no Pythia, and writes nothing.
     *
     * @throws UsageException if a folder holds no finished point, or no setting varies in all
     * @throws IOException if reading fails
     */
    public ScanReport read() throws IOException {
      if (folders.isEmpty()) {
        throw new UsageException("a report needs a scan");
      } else if (!labels.isEmpty() && Set.copyOf(labels).size() != folders.size()) {
        throw new UsageException("give each scan a label of its own, or give none");
      }
      List<ScanDigest> digests = new ArrayList<>();
      List<String> warnings = new ArrayList<>();
      for (Path folder : folders) {
        ScanState state = ScanState.open(new ScanFolder(folder));
        int points = state.outline().points().size();
        if (state.done().isEmpty()) {
          throw new UsageException(folder + " holds no finished point");
        } else if (state.done().size() < points) {
          warnings.add(
              folder + ": only " + state.done().size() + " of the " + points + " points are done");
        }
        ScanDigest digest = new ScanDigest(state);
        digest.warnings().forEach(warning -> warnings.add(folder + ": " + warning));
        digests.add(digest);
      }
      ScanPage page = new ScanPage(new PlottedScans(digests, List.copyOf(labels), confidence));
      return new ScanReport(page, title == null ? page.title() : title, warnings);
    }
  }
}
