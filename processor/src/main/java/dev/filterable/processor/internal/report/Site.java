package dev.filterable.processor.internal.report;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The place that an error points at: an element, one of its annotations, or one value in that. */
public record Site(Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
    public static Site of(Element element) {
        return new Site(element, null, null);
    }
}
