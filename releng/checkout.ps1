# Brings .build\product up to date for dispersa.cmd. It does on Windows what checkout.sh and mvn do.
$ErrorActionPreference = 'Stop'
$checkout = Split-Path $PSScriptRoot
$work = Join-Path $checkout '.build'
$product = Join-Path $work 'product'
$stamp = Join-Path $product 'sources'
$version = '3.9.16'

function Get-Sources($path) {
    foreach ($item in Get-ChildItem -LiteralPath $path) {
        if ($item.Name -match '^(target|lib|\..*)$') { continue }
        if ($item.PSIsContainer) { Get-Sources $item.FullName }
        else { "$($item.FullName) $($item.LastWriteTimeUtc.Ticks)" }
    }
}

function Get-Listing {
    ('pom.xml', '.mvn', 'bundles', 'features', 'releng', 'target-platform' |
        ForEach-Object { Get-Sources (Join-Path $checkout $_) }) -join "`n"
}

function Test-Current {
    (Test-Path -LiteralPath $stamp) -and ([IO.File]::ReadAllText($stamp) -eq (Get-Listing))
}

function Invoke-Checked($folder, $program, $arguments) {
    Push-Location -LiteralPath $folder
    & $program @arguments | Out-Host
    Pop-Location
    if ($LASTEXITCODE -ne 0) { throw 'The build failed, for the reason given above.' }
}

function Get-Maven {
    $fetched = Join-Path $work "apache-maven-$version\bin\mvn.cmd"
    if (Test-Path -LiteralPath $fetched) { return $fetched }
    if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) {
        throw 'Building Dispersa needs Maven, and there is no mvn on the PATH. Install any Maven 3.'
    }
    if ((mvn --batch-mode --version) -match 'Maven 3\.(9\.9|9\.\d\d|\d\d)') { return 'mvn' }
    # Not in the checkout, whose .mvn folder would stop an older Maven.
    $download = (New-Item -ItemType Directory (Join-Path $env:TEMP "dispersa-maven-$PID")).FullName
    Invoke-Checked $download 'mvn' @('--batch-mode', '--quiet',
        'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy',
        "-Dartifact=org.apache.maven:apache-maven:${version}:tar.gz:bin", '-DoutputDirectory=.')
    Invoke-Checked $download 'tar' @('-xzf', "apache-maven-$version-bin.tar.gz", '-C', $work)
    Remove-Item -LiteralPath $download -Recurse
    $fetched
}

if (Test-Current) { exit 0 }
[void][IO.Directory]::CreateDirectory($work)
$lock = $null
while (-not $lock) {
    try { $lock = [IO.File]::Open((Join-Path $work 'lock'), 'OpenOrCreate', 'Write', 'None') }
    catch [IO.IOException] { Start-Sleep -Seconds 1 }
}
try {
    # Another process may have built it while this one waited.
    if (Test-Current) { exit 0 }
    $maven = Get-Maven
    if (-not ((& $maven --batch-mode --version) -match 'Java version: (2[1-9]|[3-9]\d)')) {
        throw 'Building Dispersa needs a JDK of version 21 or later. Set JAVA_HOME to its folder.'
    }

    'Building Dispersa. The first time takes a few minutes.'
    $listing = Get-Listing
    Invoke-Checked $checkout $maven @('--batch-mode', '--no-transfer-progress',
        '-Ddispersa.quick', 'clean', 'package')
    if (Test-Path -LiteralPath $product) { Remove-Item -LiteralPath $product -Recurse }
    Copy-Item -LiteralPath (Join-Path $checkout 'target\product') $product -Recurse
    [IO.File]::WriteAllText($stamp, $listing)
}
catch {
    "Error: $_"
    exit 1
}
finally { $lock.Close() }
