@echo off
rem Runs Tailrace from a release, or from a checkout after "mvn package".
setlocal
set "home=%~dp0."
set "jar=%home%\app\quarkus-run.jar"
if exist "%home%\pom.xml" set "jar=%home%\target\quarkus-app\quarkus-run.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" -version >nul 2>&1 || (
  echo Tailrace needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
if not exist "%jar%" (
  echo Tailrace must be built first: mvn -Dquick -DskipTests package 1>&2
  exit /b 1
)

"%java%" "@%home%\config\jvm.options" "-Dtailrace.home=%home%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
