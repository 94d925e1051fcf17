<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coresets</groupId>
    <artifactId>coresets-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>coresets-other-spark</artifactId>
  <name>Coresets on another Spark</name>
  <description>Runs the adapter's tests on its built jar and another Spark. It is no module, as it needs that jar first.</description>

  <properties>
    <unpublished>true</unpublished>
    <spark.version>3.5.7</spark.version>
    <scala.binary>2.12</scala.binary>
    <scala.version>2.12.18</scala.version>
    <jackson.version>2.15.2</jackson.version>
  </properties>

  <!-- As in Spark's own distribution. Maven would pick older ones, with which it does not start. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.scala-lang</groupId>
        <artifactId>scala-library</artifactId>
        <version>${scala.version}</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-core</artifactId>
        <version>${jackson.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_${scala.binary}</artifactId>
      <version>${spark.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <testClassesDirectory>../target/test-classes</testClassesDirectory>
          <workingDirectory>..</workingDirectory>
          <additionalClasspathElements>
            <element>${project.basedir}/../target/coresets-spark-${project.version}-jar-with-dependencies.jar</element>
          </additionalClasspathElements>
          <groups>every-spark</groups>
          <failIfNoTests>true</failIfNoTests>
          <argLine>"@${project.basedir}/../jvm.options" -Xmx1g -XX:TieredStopAtLevel=1</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
