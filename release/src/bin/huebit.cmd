@echo off
rem Starts huebit. JAVA_HOME picks the Java (17 or newer); JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "HUEBIT_JAVA=java"
if defined JAVA_HOME set "HUEBIT_JAVA=%JAVA_HOME%\bin\java"
"%HUEBIT_JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\huebit.jar" %*
exit /b %ERRORLEVEL%
