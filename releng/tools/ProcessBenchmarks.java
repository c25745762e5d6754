import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole commands of a packaged product. Argument: its start script. */
public final class ProcessBenchmarks {
    private static final String CONTACT =
            "contact shear_strength=752 uncut_thickness=0.291 width=2.5"
                    + " measured_cutting_force=1980 measured_thrust_force=1097.5 ";
    private static final String CUT =
            "workpiece_diameter=80 rake=-6 depth=0.2..1:500 feed=0.1..0.5:";
    private static final String SECTION =
            "section edge=convex insert_diameter=12.7 inclination=30 " + CUT;
    private static final String OXLEY =
            "oxley --material aisi-1045-oxley-benchmark-set width=1.6 rake=5 speed=100..400:500 uncut_thickness=0.1..0.4:";
    private static final String TURNING =
            "turning law=kienzle kienzle_kc11=1700 kienzle_mc=0.25 insert=CNMG120408 cutting_edge_angle=95"
                    + " inclination=-6 speed=200 "
                    + CUT;

    private final String script;
    private final Path results;

    private record Cost(double seconds, long megabytes) {}

    private ProcessBenchmarks(String script, Path results) {
        this.script = script;
        this.results = results;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path results = Files.createTempFile("shearline-bench", ".csv");
        try {
            new ProcessBenchmarks(args[0], results).run();
        } finally {
            Files.deleteIfExists(results);
        }
    }

    private void run() throws IOException, InterruptedException {
        print("One case, warm", median(11, CONTACT + "rake=0 chip_compression=1.98"));
        String sweep = CONTACT + "chip_compression=1.5..4:1000 rake=0..20:";
        print("contact, 100,000 cases", median(3, sweep + 100));
        print("contact, 1,000,000 cases", median(3, sweep + 1000));
        cores("section, 2,000,000 cases", SECTION + 4000);
        cores("oxley, 2,000,000 cases", OXLEY + 4000);
        cores("turning, 600,000 cases", TURNING + 1200);
    }

    private void cores(String name, String call) throws IOException, InterruptedException {
        print(name + ", 1 thread", median(1, call + " --threads 1"));
        print(name + ", 2 threads", median(1, call + " --threads 2"));
    }

    private Cost median(int runs, String call) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            costs.add(measure(call));
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(runs / 2);
    }

    private Cost measure(String call) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(script, "solve", "--format", "csv"));
        command.addAll(List.of(call.split(" ")));
        Files.deleteIfExists(results);
        long start = System.nanoTime();
        Process process =
                new ProcessBuilder(command)
                        .redirectOutput(results.toFile())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException("Exit status " + process.exitValue() + " from " + call);
        }
        return new Cost((System.nanoTime() - start) / 1e9, peak / 1024);
    }

    /** The resident memory's high-water mark; 0 where there is no /proc, or the process is gone. */
    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status"))
                    .stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    private static void print(String name, Cost cost) {
        System.out.printf(
                Locale.ROOT, "%-40s %7.2f s %5d MB%n", name, cost.seconds(), cost.megabytes());
    }
}
