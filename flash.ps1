#!/usr/bin/env pwsh
#Requires -Version 7.2

<#
.SYNOPSIS
Builds the cab, the trackside or the device tests, puts the image on an ESP32-S3 and checks what the board loaded.

.DESCRIPTION
Connect the board by its native USB socket, which a DevKitC marks USB, not by the one marked UART.

The script builds the image, installs nanoff under artifacts/tools, installs the nanoFramework runtime
(ESP32_S3_OCTAL), checks that the runtime has the native assemblies that the image needs, deploys the image, and
compares the board's assemblies with the image's. It stops at the first failure, with status 1.

.PARAMETER App
What to deploy: cab, trackside or tests.

.PARAMETER Port
The board's serial port. Needed only when the PC has several.

.PARAMETER RuntimeVersion
The runtime to install, as four numbers. The default is the newest stable one.

.PARAMETER SkipRuntime
Keeps the runtime that is on the board.

.PARAMETER Tries
How many times to look for the board after it restarts, a second apart.

.EXAMPLE
./flash.ps1 cab

Installs the runtime and the cab on the only board connected.

.EXAMPLE
./flash.ps1 trackside -Port COM7 -SkipRuntime

Replaces the program on a board that already has the runtime.

.EXAMPLE
./flash.ps1 tests -WhatIf

Prints the steps, and runs and changes nothing.
#>
[CmdletBinding(SupportsShouldProcess, PositionalBinding = $false)]
param(
    # Not mandatory, because PowerShell would then wait at a prompt instead of naming the choices.
    [Parameter(Position = 0)] [ValidateSet('cab', 'trackside', 'tests')] [string] $App,
    [ValidateNotNullOrEmpty()] [string] $Port,
    [ValidatePattern('^\d+(\.\d+){3}$', ErrorMessage = 'Give the runtime version as four numbers with dots.')]
    [string] $RuntimeVersion,
    [switch] $SkipRuntime,
    [ValidateRange(1, 600)] [int] $Tries = 20
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$NanoffVersion = '2.5.162'
$RuntimeTarget = 'ESP32_S3_OCTAL'
# What CoreLibrary 1.17.11 asks for. An image's headers hold each native checksum, but no native version.
$NativeMscorlibVersion = '100.5.0.24'
$Projects = @{
    cab = 'firmware/Scmt.Cab.Esp32'
    trackside = 'firmware/Scmt.Trackside.Esp32'
    tests = 'tests/Scmt.Device.Tests'
}
$NanoffFolder = Join-Path $PSScriptRoot 'artifacts' 'tools' "nanoff-$NanoffVersion"
$Nanoff = Join-Path $NanoffFolder ($IsWindows ? 'nanoff.exe' : 'nanoff')

$ConnectAdvice = 'Use a data cable in the socket marked USB, not UART, and press RESET.'
$AnswerAdvice = "$ConnectAdvice A new board needs the runtime, so leave out -SkipRuntime."
$PortAdvice = 'Close any program that uses the port (Visual Studio, VS Code, a terminal, scmt). ' +
    'On Linux, join the group that owns the port, usually dialout.'
$BootAdvice = 'Hold BOOT, press and release RESET, release BOOT, and run this again. If it recurs, change the cable.'
$PortHeldCode = 6002
$NoAnswerCodes = 2000, 2001
$AdviceByCode = @{
    2000 = $AnswerAdvice
    2001 = $AnswerAdvice
    2002 = 'Press RESET and run this again. If it recurs, change the cable and leave out -SkipRuntime.'
    4000 = $BootAdvice
    4001 = 'The runtime does not support this flash size. Use an ESP32-S3 N8R8 board.'
    4002 = $BootAdvice
    4003 = $BootAdvice
    4004 = $BootAdvice
    4005 = "The port did not open. $PortAdvice"
    6000 = "The port did not open. $PortAdvice"
    6002 = "Another program holds the port. $PortAdvice"
    9005 = "No such runtime was found. Check the network and -RuntimeVersion; '$Nanoff' --listtargets lists versions."
    9006 = 'The runtime could not be saved. Make sure that .nanoFramework in your home folder is writable.'
    9007 = 'The runtime could not be downloaded. Check the network, or use -SkipRuntime if the board has one.'
}

# Without -Capture the program keeps the console, which a PowerShell pipeline would take from it.
function Invoke-Program([string] $Path, [string[]] $Arguments, [switch] $Capture) {
    Write-Verbose "$Path $Arguments"
    $start = [Diagnostics.ProcessStartInfo]::new($Path)
    $Arguments | ForEach-Object { $start.ArgumentList.Add($_) }
    $start.WorkingDirectory = $PSScriptRoot
    $start.RedirectStandardOutput = $Capture.IsPresent
    if ($Path -eq $Nanoff) {
        # nanoff is built for .NET 8, which a PC with only this project's SDK lacks.
        $start.Environment['DOTNET_ROLL_FORWARD'] = 'Major'
    }

    $process = [Diagnostics.Process]::Start($start)
    try {
        $text = $Capture ? $process.StandardOutput.ReadToEnd().Replace("`r", '') : ''
        $process.WaitForExit()
        [pscustomobject] @{ Status = $process.ExitCode; Text = $text }
    }
    finally {
        # After Ctrl+C a survivor would hold the port.
        if (-not $process.HasExited) { $process.Kill($true) }
        $process.Dispose()
    }
}

function Invoke-Nanoff([string[]] $Arguments, [switch] $OnConsole) {
    # Below normal verbosity a failed deployment returns 0. But at normal verbosity --update moves the cursor,
    # which can throw without a console; its status is right at any verbosity.
    $verbosity = $OnConsole -and [Console]::IsOutputRedirected ? 'minimal' : 'normal'
    $Arguments += '--verbosity', $verbosity, '--suppressnanoffversioncheck'
    $result = Invoke-Program $Nanoff $Arguments -Capture:(-not $OnConsole)
    # Outside Windows a status arrives modulo 256.
    $code = $AdviceByCode.Keys | Where-Object { $_ % 256 -eq $result.Status }
    if ($code) { $result.Status = $code }
    $result
}

function Assert-NanoffSucceeded($Result, [string] $Step) {
    if ($Result.Status -eq 0) { return }
    Write-Host $Result.Text
    $advice = $AdviceByCode[$Result.Status] ?? "Read its message above. To reinstall it, delete '$NanoffFolder'."
    throw "$Step failed (nanoff status $($Result.Status)). $advice"
}

function Build-Image([string] $Dotnet, [string] $Project, [string] $Image) {
    # An image left by an earlier build must not pass for this one's.
    if ([IO.File]::Exists($Image)) { [IO.File]::Delete($Image) }
    if ((Invoke-Program $Dotnet 'build', $Project, '-c', 'Release', '-p:Esp32=true').Status -ne 0) {
        throw 'The build failed. Fix the errors above; the first build needs the network for its packages.'
    }
    if (-not [IO.File]::Exists($Image)) {
        throw "The build left no image at '$Image'. Delete the artifacts folder and run this again."
    }
}

# An image is a row of .pe files, each padded to 4 bytes. The offsets are those of nanoCLR's CLR_RECORD_ASSEMBLY.
function Read-Image([string] $Image) {
    $bytes = [IO.File]::ReadAllBytes($Image)
    $text = [Text.Encoding]::Latin1.GetString($bytes)
    $headerBytes = 124
    # These names are not stored in the file, but as an index into a table in the runtime.
    $builtInNames = @{
        0xFCD2 = 'mscorlib'; 0xFE3F = 'System.Collections'; 0xFE30 = 'System.IO'
        0xFE29 = 'System.Text'; 0xFE28 = 'System.Threading'
    }
    $at = 0
    do {
        $damaged = "'$Image' has no whole assembly at byte $at. Delete the artifacts folder and run this again."
        if ($bytes.Length - $at -lt $headerBytes -or $text.Substring($at, 6) -cne 'NFMRK1') { throw $damaged }
        $size = [BitConverter]::ToInt32($bytes, $at + 100)
        if ($size -lt $headerBytes -or $size -gt $bytes.Length - $at) { throw $damaged }

        $nameIndex = [int] [BitConverter]::ToUInt16($bytes, $at + 36)
        $name = $builtInNames[$nameIndex]
        if (-not $name) {
            $nameAt = [BitConverter]::ToUInt32($bytes, $at + 84) + $nameIndex
            if ($nameAt -ge $size) { throw $damaged }
            $name = $text.Substring($at + $nameAt, $size - $nameAt).Split([char] 0, 2)[0]
        }

        [pscustomobject] @{
            Name = $name
            Version = (28, 30, 32, 34 | ForEach-Object { [BitConverter]::ToUInt16($bytes, $at + $_) }) -join '.'
            NativeChecksum = [BitConverter]::ToUInt32($bytes, $at + 20)
        }
        $at += ($size + 3) -band -4
    } while ($at -lt $bytes.Length)
}

function Install-Nanoff([string] $Dotnet) {
    if ([IO.File]::Exists($Nanoff)) { return }
    Write-Host "Installing nanoff $NanoffVersion"
    $arguments = 'tool', 'install', 'nanoff', '--version', $NanoffVersion, '--tool-path', $NanoffFolder
    if ((Invoke-Program $Dotnet $arguments).Status -ne 0) {
        throw "nanoff could not be installed. Check the network, delete '$NanoffFolder' and run this again."
    }
}

function Get-Port {
    $result = Invoke-Nanoff '--listports'
    Assert-NanoffSucceeded $result 'Listing the ports'
    [regex]::Matches($result.Text, '(?m)^  (\S+)$') | ForEach-Object { $_.Groups[1].Value } | Select-Object -Unique
}

# Leaves out a PC's own UARTs and Bluetooth, and the tty twin that macOS lists for each cu port.
function Select-UsbPort([string[]] $Ports) {
    $Ports | Where-Object { $_ -notmatch '^/dev/(ttyS\d|ttyAMA\d|tty\.|cu\.(Bluetooth|debug-console|wlan-debug))' }
}

function Select-Port([string[]] $Ports, [string] $Wanted) {
    if ($Wanted) {
        # nanoff lists devices, not links such as those in /dev/serial/by-id.
        $link = $IsWindows -or -not [IO.File]::Exists($Wanted) ? $null : [IO.File]::ResolveLinkTarget($Wanted, $true)
        $found = @($Ports -eq ($link ? $link.FullName : $Wanted))
        if ($found) { return $found[0] }
        throw "There is no port $Wanted. The ports are: $($Ports ? $Ports -join ', ' : 'none'). $ConnectAdvice"
    }

    $candidates = @(Select-UsbPort $Ports)
    if ($candidates.Count -eq 0) { throw "No USB serial port was found. $ConnectAdvice" }
    if ($candidates.Count -gt 1) {
        throw "There are several ports: $($candidates -join ', '). Choose one with -Port. " +
            "The board's is the one that goes away when you unplug it."
    }
    $candidates[0]
}

function Get-BoardDetail([string] $BoardPort) {
    Invoke-Nanoff '--nanodevice', '--devicedetails', '--serialport', $BoardPort
}

# A restart takes the native USB port away, and it may come back under another name. A port that was there
# beside the board's belongs to something else, perhaps the other board, and is never tried.
function Wait-Board([string] $LastPort, [string[]] $OtherPorts) {
    foreach ($try in 1..$Tries) {
        Start-Sleep -Seconds 1
        $ports = @(Get-Port | Where-Object { $_ -notin $OtherPorts })
        $candidates = @($LastPort -in $ports ? $LastPort : (Select-UsbPort $ports) | Where-Object { $_ })
        if ($candidates.Count -gt 1) {
            throw "$LastPort went away and several ports appeared: $($candidates -join ', '). " +
                'Run this again with -SkipRuntime and the right -Port.'
        }
        if ($candidates.Count -eq 0) {
            $problem = "$LastPort did not come back after the restart."
            continue
        }

        $details = Get-BoardDetail $candidates[0]
        if ($details.Status -in $NoAnswerCodes) {
            $problem = "The runtime does not answer on $($candidates[0]) after the restart."
            continue
        }

        # An editor's extension takes each new port for a moment, to see what is on it.
        if ($details.Status -eq $PortHeldCode -and $try -lt $Tries) { continue }
        Assert-NanoffSucceeded $details 'Reading the board'
        if ($candidates[0] -ne $LastPort) { Write-Host "The board is now on $($candidates[0])" }
        return [pscustomobject] @{ Port = $candidates[0]; Details = $details.Text }
    }
    throw "$problem $ConnectAdvice Then run this again with -SkipRuntime."
}

function Get-Section([string] $Details, [string] $Heading) {
    if ($Details -notmatch "(?m)^${Heading}:\n((?:  .*\n?)*)") {
        Write-Host $Details
        throw "The board did not list its assemblies. $AnswerAdvice"
    }
    $Matches[1] -split '\n' | ForEach-Object { $_.Trim() } | Where-Object { $_ }
}

function Assert-NativeAssembly([object[]] $Assemblies, [string] $Details) {
    $natives = @{}
    foreach ($line in Get-Section $Details 'Native Assemblies') {
        if ($line -match '^(?<name>\S+) v(?<version>\S+), checksum (?<checksum>0x\w{8})$') {
            $natives[$Matches.name] = $Matches
        }
    }

    $faults = foreach ($needed in $Assemblies | Where-Object NativeChecksum | Sort-Object { $_.Name -ne 'mscorlib' }) {
        $native = $natives[$needed.Name]
        $checksum = '0x{0:X8}' -f $needed.NativeChecksum
        if (-not $native) {
            "native $($needed.Name) is missing"
        }
        elseif ($needed.Name -eq 'mscorlib' -and $native.version -ne $NativeMscorlibVersion) {
            "native mscorlib is $($native.version), not $NativeMscorlibVersion"
        }
        elseif ($native.checksum -ne $checksum) {
            "native $($needed.Name) $($native.version) has checksum $($native.checksum), not $checksum"
        }
    }
    if ($faults) {
        throw "The runtime does not suit the image: $($faults -join '; '). " +
            'Install one that does with -RuntimeVersion; docs/flashing.md says how to choose it.'
    }
}

function Assert-ManagedAssembly([object[]] $Assemblies, [string] $Details) {
    $built = @($Assemblies | ForEach-Object { "$($_.Name) $($_.Version)" })
    $loaded = @(Get-Section $Details 'Assemblies' | ForEach-Object { $_.Replace(', ', ' ') })
    $faults = @($built | Where-Object { $_ -notin $loaded } | ForEach-Object { "$_ is missing" }) +
        @($loaded | Where-Object { $_ -notin $built } | ForEach-Object { "$_ is not from this image" })
    if ($faults) {
        throw "The board did not load the image just built: $($faults -join '; '). " +
            'Press RESET and run this again without -SkipRuntime.'
    }
}

function Install-Runtime([string] $BoardPort) {
    $arguments = '--update', '--target', $RuntimeTarget, '--serialport', $BoardPort
    if ($RuntimeVersion) { $arguments += '--fwversion', $RuntimeVersion }
    Assert-NanoffSucceeded (Invoke-Nanoff $arguments -OnConsole) 'Installing the runtime'
}

function Install-Image([string] $BoardPort, [string] $Image) {
    # With --nanodevice the board gives the address. Without it nanoff assumes one, which not every runtime uses.
    $result = Invoke-Nanoff '--nanodevice', '--deploy', '--serialport', $BoardPort, '--image', $Image
    Assert-NanoffSucceeded $result 'Deploying'
    if ($result.Text -notmatch '(?s)Deploying managed application\.\.\..*Rebooting\.\.\.') {
        Write-Host $result.Text
        throw "nanoff returned 0 but did not confirm the write. $($AdviceByCode[2002])"
    }
}

try {
    if (-not $App) { throw 'Say what to deploy: cab, trackside or tests. Get-Help ./flash.ps1 -Full has examples.' }
    if ($SkipRuntime -and $RuntimeVersion) { throw 'Give either -SkipRuntime or -RuntimeVersion, not both.' }
    $App = $App.ToLowerInvariant()
    $image = Join-Path $PSScriptRoot 'artifacts' 'images' "$App.bin"
    $runtime = $RuntimeVersion ? "$RuntimeTarget $RuntimeVersion" : "the newest stable $RuntimeTarget"
    $plan = @(
        "build $($Projects[$App]) into '$image'"
        "install nanoff $NanoffVersion in '$NanoffFolder' unless it is there"
        if (-not $SkipRuntime) { "install $runtime runtime" }
        "deploy to $($Port ? $Port : 'the only USB serial port')"
        'verify the assemblies on the board'
    ) -join '; '
    if (-not $PSCmdlet.ShouldProcess($plan, "Go on to $($plan)?", "Flash $App")) { exit 0 }

    $dotnet = Get-Command dotnet -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $dotnet) { throw 'dotnet is not on the PATH. Install the .NET 10 SDK.' }
    Write-Host "Building $App"
    Build-Image $dotnet.Source $Projects[$App] $image
    $assemblies = @(Read-Image $image)
    Install-Nanoff $dotnet.Source

    $ports = @(Get-Port)
    $boardPort = Select-Port $ports $Port
    $otherPorts = @($ports -ne $boardPort)
    if ($SkipRuntime) {
        $details = Get-BoardDetail $boardPort
        Assert-NanoffSucceeded $details 'Reading the board'
        $board = [pscustomobject] @{ Port = $boardPort; Details = $details.Text }
    }
    else {
        Write-Host "Installing $runtime runtime on $boardPort"
        Install-Runtime $boardPort
        $board = Wait-Board $boardPort $otherPorts
    }

    # Before deploying as well, so that a working program is not replaced by one that cannot start.
    Assert-NativeAssembly $assemblies $board.Details
    Write-Host "Deploying $App to $($board.Port)"
    Install-Image $board.Port $image
    $board = Wait-Board $board.Port $otherPorts
    Assert-NativeAssembly $assemblies $board.Details
    Assert-ManagedAssembly $assemblies $board.Details

    Write-Host "Verified: the board on $($board.Port) has loaded $App"
    $assemblies | ForEach-Object { Write-Host "  $($_.Name) $($_.Version)" }
    if ($App -eq 'tests') {
        Write-Host ('To read the results, connect the UART socket as well, open its port in a terminal at 115200 ' +
            "baud and press RESET. Each test prints a line that starts with 'Test passed' or 'Test failed'.")
    }
    exit 0
}
catch {
    $Host.UI.WriteErrorLine("flash.ps1: $($_.Exception.Message)")
    exit 1
}
