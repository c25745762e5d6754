package org.shearline.team.merge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.shearline.model.CuttingTest;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;

/** A project with ten tests to each tool, at two sizes, to show that the work grows linearly. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LargeProjectBenchmark {
    @Param({"1000", "10000"})
    public int tests;

    private Path file;
    private Project project;
    private byte[] base;
    private byte[] ours;
    private byte[] theirs;

    @Setup
    public void createProject() throws IOException {
        project = Examples.builtIn();
        List<CuttingTest> rows = project.getSeries().get(0).getTests();
        while (rows.size() < tests) {
            rows.add(Ids.copy(rows.get(rows.size() / 2)));
        }
        while (project.getTools().size() < tests / 10) {
            Edits.addTool(project, null, "Tool " + project.getTools().size()).setRake(5);
        }
        base = Projects.toBytes(project);
        ours = withEveryTenthChanged("speed");
        theirs = withEveryTenthChanged("width");
        file = Files.createTempFile("large", Projects.EXTENSION);
        Projects.save(project, file);
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Project open() throws IOException {
        return Projects.load(file);
    }

    @Benchmark
    public List<Problem> validate() {
        return Validator.check(project);
    }

    @Benchmark
    public void save() throws IOException {
        Edits.straight(project).setRake(1 - Edits.straight(project).getRake());
        Projects.save(project, file);
    }

    /** From three files' bytes to the merged file's. */
    @Benchmark
    public byte[] merge() throws IOException {
        ProjectMerge merge = new ProjectMerge(read(base), read(ours), read(theirs));
        return Projects.toBytes(merge.merge(Choices.NONE).project());
    }

    private byte[] withEveryTenthChanged(String key) throws IOException {
        Project side = read(base);
        for (int i = 0; i < tests; i += 10) {
            Values.set(side.getSeries().get(0).getTests().get(i), key, 1);
        }
        return Projects.toBytes(side);
    }

    private static Project read(byte[] bytes) throws IOException {
        return Projects.readAlone(bytes, null);
    }
}
