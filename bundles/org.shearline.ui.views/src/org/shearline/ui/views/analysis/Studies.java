package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shearline.api.Diagnostic;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.engine.Agreement;
import org.shearline.engine.CaseResult;
import org.shearline.engine.DiagnosticSummary.Entry;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.study.StudyPlans;
import org.shearline.model.Study;
import org.shearline.report.plots.Figures;

/** Runs a study and arranges its results for the views. */
public final class Studies {
    private Studies() {}

    /**
     * Takes a snapshot of the study.
     *
     * @throws org.shearline.engine.PlanException if it cannot be run as it stands
     */
    public static Task<Analysis> task(Study study, SolverCatalog catalog) {
        if (study.getOptimization() != null) {
            return Optimizations.task(study, catalog);
        }
        Plan plan = StudyPlans.plan(study, catalog);
        return progress -> analysis(Runner.run(plan, RunOptions.defaults(), progress));
    }

    private static Analysis analysis(ResultSet results) {
        Figures figures = new Figures(results);
        List<Entry> diagnostics = results.diagnostics();
        List<Agreement> agreements = results.agreements();
        List<Listing> listings = new ArrayList<>();
        if (results.cases().size() == 1 && results.failures() == 0) {
            listings.add(Summaries.outputs(results));
        }
        listings.add(CaseListing.of(results, figures.tellingKeys()));
        listings.add(Summaries.diagnostics(diagnostics, results.cases().size()));
        listings.add(Summaries.agreement(agreements));
        if (results.plan().isUncertain()) {
            listings.add(Summaries.intervals(results));
        }
        listings.removeIf(listing -> listing.rows() == 0);
        boolean chartless =
                figures.topics().isEmpty() && results.failures() < results.cases().size();
        return new Analysis(
                summary(results, diagnostics, agreements)
                        + (chartless ? " Sweep an input to get a chart." : ""),
                diagnostics.isEmpty() ? Severity.INFO : diagnostics.get(0).first().severity(),
                TopicPage.all(figures, results.cases().size()),
                choices -> listings,
                Optional.of(results));
    }

    private static String summary(
            ResultSet results, List<Entry> diagnostics, List<Agreement> agreements) {
        int cases = results.cases().size();
        long failed = results.failures();
        if (cases == 0) {
            return "The study has no cases: its test series is empty.";
        }
        if (failed == cases) {
            return errors(results.cases().get(0));
        }
        if (cases == 1) {
            boolean quiet =
                    diagnostics.isEmpty() || diagnostics.get(0).first().severity() == Severity.INFO;
            return quiet ? "1 case." : diagnostics.get(0).first().message();
        }
        long warned = results.cases().stream().filter(Studies::isWarned).count();
        StringBuilder text = new StringBuilder(count("%,d cases", cases));
        text.append(count(", %,d failed", failed))
                .append(
                        warned == cases
                                ? ", all with warnings"
                                : count(", %,d with warnings", warned))
                .append('.');
        if (failed > 0) {
            text.append(' ').append(diagnostics.get(0).first().message());
        } else if (!agreements.isEmpty()) {
            Agreement first = agreements.get(0);
            text.append(
                    String.format(
                            Locale.ROOT,
                            " %s: mean error %.1f %%.",
                            first.output().quantity().label(),
                            first.meanError()));
        }
        return text.toString();
    }

    private static String errors(CaseResult result) {
        return result.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
    }

    private static String count(String pattern, long number) {
        return number == 0 ? "" : String.format(Locale.ROOT, pattern, number);
    }

    private static boolean isWarned(CaseResult result) {
        return !result.isFailed()
                && result.diagnostics().stream().anyMatch(it -> it.severity() == Severity.WARNING);
    }
}
