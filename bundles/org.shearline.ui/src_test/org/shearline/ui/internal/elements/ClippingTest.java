package org.shearline.ui.internal.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.check.Validator;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;

class ClippingTest {
    private final Project source = Examples.builtIn();
    private final Project target = Projects.create("Target");

    @Test
    void studyBringsWhatItRefersTo() throws ProjectException {
        Study pasted = (Study) paste(source.getStudies().get(0), target);

        assertSame(target.getSeries().get(0), pasted.getSeries());
        assertEquals(19, pasted.getSeries().getTests().size());
        assertEquals(2, target.getMaterials().size());
        assertSame(target, pasted.getSeries().getTests().get(0).getMaterial().eContainer());
        assertEquals(List.of(), Validator.check(target));
    }

    @Test
    void equalElementsAreNotBroughtTwice() throws ProjectException {
        Study study = source.getStudies().get(2);
        paste(study, target);
        Study second = (Study) paste(study, target);

        assertEquals(study.getName() + " (2)", second.getName());
        assertEquals(target.getTools(), second.getTools());
        assertEquals(5, target.getTools().size());
    }

    @Test
    void namesakeWithOtherValuesIsNotTakenForTheOriginal() throws ProjectException {
        Study study = source.getStudies().get(2);
        ((Regime) Elements.addCopy(target, study.getRegime())).setFeed(0.35);

        assertEquals(0.2, ((Study) paste(study, target)).getRegime().getFeed());
        assertEquals(2, target.getRegimes().size());
    }

    private static EObject paste(EObject element, Project into) throws ProjectException {
        return Clipping.paste(Clipping.read(Clipping.write(List.of(element))), into).get(0);
    }
}
