@echo off
rem Starts Kenshin. JAVA_HOME chooses the Java, and KENSHIN_JAVA_OPTS adds to its options.
setlocal DisableDelayedExpansion
for %%h in ("%~dp0..") do set "KENSHIN_HOME=%%~fh"
set "KENSHIN_COMMAND=%~0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo kenshin: cannot find Java. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
for %%j in ("%KENSHIN_HOME%\plugins\jp.kenshin.launcher_*.jar") do set "LAUNCHER=%%~fj"
for %%j in ("%KENSHIN_HOME%\plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~fj"

rem Kenshin writes UTF-8, so the console must read it while Kenshin runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -Dfile.encoding=UTF-8 "-Dkenshin.home=%KENSHIN_HOME%" %KENSHIN_JAVA_OPTS% -cp "%LAUNCHER%;%FRAMEWORK%" jp.kenshin.launcher.internal.Main %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
