package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** In the packaged product the shapes and laws reach their solvers as OSGi services. */
class EdgeSolversTest {
    private static Outcome solve(String words) {
        String line = "solve " + words + " workpiece_diameter=80 feed=0.2 --format json";
        return Command.shearline((Object[]) line.split(" ")).run();
    }

    @Test
    void everyShapeCarriesAConstantSpecificForce() {
        JsonNode cases =
                solve(
                                "turning edge=straight;convex;concave;cylindrical;nose depth=0.2 rake=-10 inclination=30 clearance=10 insert_diameter=12.7 nose_radius=0.8 cutting_edge_angle=75 included_angle=80 speed=200 law=kienzle kienzle_kc11=1700 kienzle_mc=0")
                        .exits(0)
                        .json();
        assertEquals(5, cases.size());
        for (JsonNode each : cases) {
            JsonNode outputs = each.get("outputs");
            assertEquals(
                    1700 * outputs.get("area").asDouble(),
                    outputs.get("cutting_force").asDouble(),
                    1e-9);
        }
    }

    @Test
    void aCutDeeperThanTheInsertFailsAlone() {
        JsonNode cases =
                solve("section insert=RCMT0602M0 depth=1;4")
                        .exits(1)
                        .prints("depth-exceeds-insert")
                        .json();
        assertEquals(
                1000 * (3 - Math.sqrt(9 - 0.01)),
                cases.get(0).at("/outputs/roughness_rz").asDouble(),
                1e-6);
    }
}
