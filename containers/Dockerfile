# Build from the project's top folder, after `mvn package`:
#   docker build -f containers/Dockerfile -t umibranch .
ARG JDK_IMAGE=docker.io/library/eclipse-temurin:17-jdk
ARG BASE_IMAGE=docker.io/library/debian:bookworm-slim

FROM ${JDK_IMAGE} AS runtime
RUN jlink --add-modules java.base,java.logging,java.management,jdk.unsupported \
      --strip-java-debug-attributes --no-header-files --no-man-pages --output /opt/java \
    && /opt/java/bin/java -Xshare:dump >/dev/null

FROM ${BASE_IMAGE}
LABEL org.opencontainers.image.title="umibranch" \
      org.opencontainers.image.description="Checks UMI barcoding PCR against a branching-process model." \
      org.opencontainers.image.licenses="MIT"

# Nextflow measures its tasks with ps.
RUN command -v ps >/dev/null \
    || { apt-get update && apt-get install -y --no-install-recommends procps && rm -rf /var/lib/apt/lists/*; }

COPY --from=runtime /opt/java /opt/java
COPY target/lib /opt/umibranch/lib
COPY target/umibranch.jar LICENSE /opt/umibranch/
COPY bin /opt/umibranch/bin
COPY testdata/simsen.bam testdata/lanes_L001.fastq.gz /opt/umibranch/testdata/
ENV JAVA_HOME=/opt/java LANG=C.UTF-8
# The first run archives the classes that make later ones start fast.
# The files come with the builder's umask, and any user must be able to run them.
RUN ln -s /opt/umibranch/bin/umibranch /usr/local/bin/umibranch && umibranch --version \
    && chmod -R a+rX /opt/umibranch

WORKDIR /data

# No ENTRYPOINT: workflow engines start their own shell.
CMD ["umibranch", "--help"]
