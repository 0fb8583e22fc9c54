using Mono.Cecil;
using Scmt.Tests.Support;

namespace Scmt.Guard.Tests.Model;

/// <summary>The netnano1.0 assemblies of some projects, resolved against each other and CoreLibrary only.</summary>
internal sealed class BoardBuild : IAssemblyResolver
{
    private const string SamplesProject = "tests/Scmt.Guard.Samples/Scmt.Guard.Samples.csproj";

    private readonly AssemblyDefinition _coreLibrary;

    public BoardBuild(IEnumerable<string> projectFiles)
    {
        _coreLibrary = Read(OutputOf(SamplesProject, "mscorlib"), symbols: false);
        Modules = [.. projectFiles.Select(project =>
            Read(OutputOf(project, Path.GetFileNameWithoutExtension(project)), symbols: true).MainModule)];
    }

    public IReadOnlyList<ModuleDefinition> Modules { get; }

    public IEnumerable<TypeDefinition> Types => Modules.SelectMany(module => module.GetTypes());

    public IEnumerable<MethodDefinition> Methods => Types.SelectMany(type => type.Methods);

    /// <summary>All but the apps, which must use the structs and assemblies of the board's libraries.</summary>
    private static IEnumerable<string> FirmwareProjects => Directory
        .GetFiles(Repository.PathOf("firmware"), "*.csproj", SearchOption.AllDirectories)
        .Where(project => !project.EndsWith(".Esp32.csproj", StringComparison.Ordinal));

    public static BoardBuild Firmware() => new(FirmwareProjects.Order());

    public static BoardBuild Samples() => new([SamplesProject]);

    public static string ProjectOf(ModuleDefinition module) => Path.GetDirectoryName(FirmwareProjects
        .Append(Repository.PathOf(SamplesProject))
        .First(project => Path.GetFileNameWithoutExtension(project) == module.Assembly.Name.Name))!;

    public bool Owns(MemberReference member) => Modules.Contains(member.Module);

    /// <summary>Matches the full name, since the desktop's core library is called mscorlib too.</summary>
    public AssemblyDefinition? Find(AssemblyNameReference name) => Modules.Select(module => module.Assembly)
        .Append(_coreLibrary).FirstOrDefault(assembly => assembly.FullName == name.FullName);

    public AssemblyDefinition Resolve(AssemblyNameReference name) =>
        Find(name) ?? throw new AssemblyResolutionException(name);

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        _coreLibrary.Dispose();
        foreach (var module in Modules)
        {
            module.Dispose();
        }
    }

    private static string OutputOf(string projectFile, string assemblyName)
    {
        // These tests run from artifacts/bin/<project>/<configuration>.
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        string project = Path.GetFileNameWithoutExtension(projectFile);
        return Path.Combine(own.Parent!.Parent!.FullName, project, $"{own.Name}_netnano1.0", $"{assemblyName}.dll");
    }

    private AssemblyDefinition Read(string path, bool symbols) => File.Exists(path)
        ? AssemblyDefinition.ReadAssembly(path, new() { AssemblyResolver = this, ReadSymbols = symbols })
        : throw new FileNotFoundException($"The netnano1.0 build {path} is absent, so it cannot be checked.", path);
}
