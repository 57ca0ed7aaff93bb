@echo off
rem Starts the studio or one of its commands (see --help), after building what is stale.
rem Needs a JDK 17 or later, Maven, and a graphics driver with Vulkan. Untested on Windows.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"
set "app=%root%target\studio"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "version=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%java%c" -version 2^>nul') do set "version=%%v"
if %version% lss 17 (
    >&2 echo vitrine: a JDK 17 or later is needed: install one, or set JAVA_HOME.
    exit /b 1
)

rem The name, size and time of every source. With /L robocopy only lists.
if not exist "%root%target" mkdir "%root%target"
set "sources=%root%target\sources-%random%-%time:~-2%.txt"
set "list=/L /NJH /NJS /NDL /NC /TS /FP /BYTES"
>"%sources%" (
    robocopy "%root%." "%root%target\none" pom.xml %list%
    for %%d in (.mvn core plugins\cad fx-viewport swing-viewport demo-studio shaders data) do if exist "%root%%%d" (
        robocopy "%root%%%d" "%root%target\none" /S %list% /XD target "%root%%%d\src\test"
    )
)
fc /b "%sources%" "%app%\sources.txt" >nul 2>&1
if errorlevel 1 (call :build 1>&2) else (call )
set "status=%errorlevel%"
del "%sources%"
if not "%status%"=="0" exit /b 1

set "native="
if %version% geq 24 set "native=--enable-native-access=ALL-UNNAMED,javafx.graphics --sun-misc-unsafe-memory-access=allow"
"%java%" %native% --module-path "%app%\javafx" --add-modules ALL-MODULE-PATH --add-exports javafx.graphics/com.sun.javafx.stage=ALL-UNNAMED --add-exports javafx.graphics/com.sun.javafx.tk=ALL-UNNAMED -cp "%app%\lib\*" dev.vitrine.studio.Main %*
exit /b %errorlevel%

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo vitrine: Maven is needed: install it and put mvn on the path.
    exit /b 1
)
echo vitrine: building...
pushd "%root%"
for %%d in (core plugins\cad fx-viewport swing-viewport demo-studio) do if exist %%d\target\launcher rmdir /s /q %%d\target\launcher
call mvn -B -q -Plauncher -Dvitrine.target=target/launcher -Dmaven.test.skip=true -pl demo-studio -am package
set "status=%errorlevel%"
popd
if not "%status%"=="0" (
    echo vitrine: the build failed.
    exit /b 1
)
if exist "%app%" rmdir /s /q "%app%"
if exist "%app%" (
    echo vitrine: close the running studio, which holds the old build, and start again.
    exit /b 1
)
move "%root%demo-studio\target\launcher\app" "%app%" >nul || exit /b 1
copy "%sources%" "%app%\sources.txt" >nul
exit /b 0
