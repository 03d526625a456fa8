using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CongruenceCheck.Mutation;

/// <summary>Takes the place of Stryker's switch, so that one warm process can try mutant after mutant.</summary>
public static class MutantSwitch
{
    internal const int None = -1;

    private static volatile bool _expired;

    internal static int Active { get; set; } = None;

    internal static bool[] Reached { get; } = new bool[1 << 16];

    /// <summary>While this is set, every line of the kernel throws, which ends a mutant's endless loop.</summary>
    internal static bool Expired { get => _expired; set => _expired = value; }

    /// <summary>What the mutated kernel asks before each mutant.</summary>
    public static bool IsActive(int id)
    {
        Reached[id] = true;
        if (_expired)
        {
            throw new TimeoutException();
        }

        if (id == Active)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        return id == Active;
    }

    /// <summary>Writes a copy of the mutated kernel that asks this class.</summary>
    internal static void Install(string source, string target)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using var module = ModuleDefinition.ReadModule(source, new() { AssemblyResolver = resolver });
        var method = module.Types.Single(type => type.Name == "MutantControl").Methods
            .Single(candidate => candidate.Name == nameof(IsActive));
        method.Body = new(method);
        var code = method.Body.GetILProcessor();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, module.ImportReference(typeof(MutantSwitch).GetMethod(nameof(IsActive))));
        code.Emit(OpCodes.Ret);
        module.Write(target);
    }
}
