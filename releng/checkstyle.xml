<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's business, and unused code the compiler's. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>

  <module name="FileLength"><property name="id" value="fileLength"/><property name="max" value="400"/></module>
  <module name="FileLength"><property name="max" value="600"/></module>
  <module name="JavadocPackage"><property name="id" value="documented"/></module>

  <module name="TreeWalker">
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="RecordComponentName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
    <module name="OuterTypeFilename"/>
    <module name="OneTopLevelClass"/>

    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>

    <module name="NeedBraces"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="OneStatementPerLine"/>
    <module name="ModifierOrder"/>
    <module name="ArrayTypeStyle"/>
    <module name="UpperEll"/>

    <module name="EqualsHashCode"/>
    <module name="CovariantEquals"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="NoFinalizer"/>

    <module name="MethodLength"><property name="max" value="80"/><property name="countEmpty" value="false"/></module>
    <module name="MissingJavadocType"><property name="id" value="documented"/><property name="scope" value="public"/><property name="tokens" value="INTERFACE_DEF,CLASS_DEF"/></module>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME)\b"/></module>

    <module name="IllegalToken">
      <property name="id" value="exact"/>
      <property name="tokens" value="LITERAL_DOUBLE,LITERAL_FLOAT,NUM_DOUBLE,NUM_FLOAT"/>
      <message key="illegal.token" value="Money and quantities are exact: no float or double (''{0}'')."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="exact"/>
      <property name="format" value="\.now\(\)|currentTimeMillis|systemDefault"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Rating is pure: no system clock or host time zone."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="silent"/>
      <property name="format" value="System\.(out|err)\b|\.printStackTrace\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Only the console and the desktop talk to the user."/>
    </module>
  </module>

  <module name="SuppressionSingleFilter">
    <property name="id" value="fileLength"/>
    <property name="files" value="[\\/]src_test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="documented"/>
    <property name="files" value="[\\/]src_test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="exact"/>
    <property name="files" value="[\\/]src_test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="silent"/>
    <property name="files" value="[\\/]src_test[\\/]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="exact"/>
    <property name="files" value="^(?!.*jp\.kenshin\.(kernel|tariff\.))"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="silent"/>
    <property name="files" value="jp\.kenshin\.(console|desktop|launcher)|benchmarks"/>
  </module>
</module>
