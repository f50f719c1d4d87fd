using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace ProcessSim.Engine;

/// <summary>A stack overflow ends the whole process, so the plainest cause of one is looked for before the code runs.</summary>
internal static class SelfCalls
{
    /// <summary>Refuses a <see cref="PropertyModel.CreateFlash"/> that calls itself where it meant that of its base class.</summary>
    /// <exception cref="SimulationException">It does.</exception>
    public static void CheckCreateFlash(PropertyModel model)
    {
        var method = new Func<Flash?>(model.CreateFlash).Method;
        if (CallsItself(method))
        {
            throw new SimulationException(ErrorCode.Plugin, $"{method.DeclaringType?.Name}.CreateFlash calls itself without end",
                "Its author must return a flash of the model's own, or null for the engine's.");
        }
    }

    /// <summary>Whether it holds a virtual call of its own slot on <c>this</c>: ldarg.0, callvirt, and the method's token.</summary>
    private static bool CallsItself(MethodInfo method)
    {
        ReadOnlySpan<byte> call = [(byte)OpCodes.Ldarg_0.Value, (byte)OpCodes.Callvirt.Value];
        ReadOnlySpan<byte> code = method.GetMethodBody()?.GetILAsByteArray();
        for (var at = code.IndexOf(call); at >= 0; at = code.IndexOf(call))
        {
            code = code[(at + call.Length)..];
            if (BinaryPrimitives.TryReadInt32LittleEndian(code, out var token) && IsSameSlot(method, token))
                return true;
        }

        return false;
    }

    private static bool IsSameSlot(MethodInfo method, int token)
    {
        try
        {
            return (method.Module.ResolveMethod(token) as MethodInfo)?.GetBaseDefinition() == method.GetBaseDefinition();
        }
        catch (ArgumentException)
        {
            // The two bytes were part of another instruction's operand.
            return false;
        }
    }
}
