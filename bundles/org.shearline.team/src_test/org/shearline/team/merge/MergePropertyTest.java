package org.shearline.team.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Ids;
import org.shearline.model.content.References;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;

/** Judges the merge by plain sets of facts, which share no code with it. */
class MergePropertyTest {
    private static final List<String> KEYS = List.of("rake", "feed", "coating");
    private static final Project BASE = smallTour();

    @Property(tries = 300, seed = "6")
    void everyEditIsKeptOrAConflictIsReported(@ForAll long seed) {
        Random random = new Random(seed);
        Project base = BASE;
        Project ours = edited(random, "o");
        Project theirs = edited(random, "t");
        ProjectMerge merge = new ProjectMerge(base, ours, theirs);

        ProjectMerge.Outcome outcome = merge.merge(Choices.NONE);

        boolean clean = outcome.conflicts().isEmpty();
        Statistics.collect(clean);
        Statistics.coverage(
                checker -> {
                    checker.check(true).percentage(share -> share > 40);
                    checker.check(false).percentage(share -> share > 10);
                });
        Project merged = withoutDangling(outcome.project());
        assertEquals(
                clean,
                new ProjectMerge(base, theirs, ours).merge(Choices.NONE).conflicts().isEmpty());
        if (clean) {
            Set<String> expected = new TreeSet<>(facts(ours));
            expected.addAll(facts(theirs));
            Set<String> untouched = facts(ours);
            untouched.retainAll(facts(theirs));
            facts(base).stream()
                    .filter(fact -> !untouched.contains(fact))
                    .forEach(expected::remove);
            assertEquals(expected, facts(merged));
        } else {
            Map<String, Side> sides = new HashMap<>();
            Choices tossed =
                    c ->
                            Optional.of(
                                    sides.computeIfAbsent(
                                            c.id(), id -> pick(random, List.of(Side.values()))));
            withoutDangling(merge.merge(tossed).project());
        }
    }

    private static Project withoutDangling(Project merged) {
        Project project = Edits.reread(merged);
        for (Setting setting : References.in(project)) {
            References.targets(setting).forEach(target -> assertFalse(target.eIsProxy()));
        }
        return project;
    }

    private static Set<String> facts(Project project) {
        Set<String> facts = new TreeSet<>();
        for (Element element : Ids.elements(project)) {
            String id = element.getId();
            facts.add(id);
            if (element instanceof NamedElement named) {
                facts.add(id + " is called " + named.getName());
            }
            Values.of(element).forEach((key, value) -> facts.add(id + " " + key + "=" + value));
        }
        for (Setting setting : References.in(project)) {
            String user = ((Element) setting.getEObject()).getId();
            References.targets(setting)
                    .forEach(t -> facts.add(user + " uses " + ((Element) t).getId()));
        }
        return facts;
    }

    private static Project smallTour() {
        Project project = Examples.builtIn();
        project.getSeries().forEach(s -> s.getTests().subList(2, s.getTests().size()).clear());
        return project;
    }

    private static Project edited(Random random, String side) {
        Project project = EcoreUtil.copy(BASE);
        int edits = 1 + random.nextInt(7);
        for (int i = 0; i < edits && !project.getStudies().isEmpty(); i++) {
            edit(project, random, side + i);
        }
        return Edits.reread(project);
    }

    private static void edit(Project project, Random random, String newId) {
        Element element = pick(random, Ids.elements(project));
        switch (random.nextInt(6)) {
            case 0 -> EcoreUtil.delete(element, true);
            case 1 -> {
                Element copy = Ids.copy(element);
                copy.setId(newId);
                References.put(element.eContainer(), element.eContainingFeature(), copy);
            }
            case 2 -> use(pick(random, project.getStudies()), element);
            case 3 -> {
                if (element instanceof NamedElement named) {
                    named.setName("Name " + random.nextInt(3));
                }
            }
            default -> {
                if (!(element instanceof TestSeries)) {
                    Values.set(
                            element,
                            pick(random, KEYS),
                            pick(random, Arrays.asList(1, 2, 3, null)));
                }
            }
        }
    }

    private static void use(Study study, Element target) {
        study.eClass().getEAllReferences().stream()
                .filter(reference -> reference.getEType().isInstance(target))
                .forEach(reference -> References.put(study, reference, target));
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
