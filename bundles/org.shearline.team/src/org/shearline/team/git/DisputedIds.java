package org.shearline.team.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Matching;
import org.shearline.team.merge.Use;

/**
 * Changes the ids that two sides use for different things before their files are merged, so that
 * the references from other files go on naming what they named.
 */
record DisputedIds(Repository repository, LibraryLinks links) {
    void separate(Map<String, Blob> base, Map<String, Blob> ours, Map<String, Blob> theirs)
            throws IOException {
        Map<String, Matching> matchings = new HashMap<>();
        for (String path : Blob.differing(ours, theirs)) {
            Optional<Project> own = links.project(ours, path);
            Optional<Project> other = links.project(theirs, path);
            if (own.isPresent() && other.isPresent()) {
                Project old = links.project(base, path).orElseGet(() -> Projects.create(null));
                matchings.put(path, Matching.of(old, own.get(), other.get()));
            }
        }
        rename(base, matchings, Matching::base);
        rename(ours, matchings, Matching::ours);
        rename(theirs, matchings, Matching::theirs);
    }

    private void rename(
            Map<String, Blob> files,
            Map<String, Matching> matchings,
            Function<Matching, Map<String, String>> version)
            throws IOException {
        Map<String, Map<String, String>> newIds = new HashMap<>();
        matchings.forEach((path, matching) -> newIds.put(path, version.apply(matching)));
        if (newIds.values().stream().allMatch(Map::isEmpty)) {
            return;
        }
        Map<String, Blob> before = Map.copyOf(files);
        for (Map.Entry<String, Blob> file : files.entrySet()) {
            Optional<Project> project = links.project(before, file.getKey());
            Map<String, String> newNames = new HashMap<>();
            for (String name : project.map(DisputedIds::names).orElse(Set.of())) {
                String newName = links.renamed(before, file.getKey(), name, newIds);
                if (!newName.equals(name)) {
                    newNames.put(name, newName);
                }
            }
            if (!newNames.isEmpty()) {
                byte[] bytes = Projects.toBytes(Matching.renamed(project.orElseThrow(), newNames));
                file.setValue(Blob.store(repository, bytes, file.getValue().mode()));
            }
        }
    }

    /** The ids that other files can refer to, and the names that this one refers to. */
    private static Set<String> names(Project project) {
        Set<String> names = new HashSet<>();
        project.eContents().forEach(child -> names.add(((Element) child).getId()));
        Use.in(project).keySet().forEach(use -> names.add(use.name()));
        return names;
    }
}
