/** The annotation processor, for builds that use {@code --processor-module-path}. */
module dev.filterable.processor {
    requires dev.filterable;
    requires java.compiler;
    requires static jdk.compiler;

    provides javax.annotation.processing.Processor with
            dev.filterable.processor.FilterableProcessor;
}
