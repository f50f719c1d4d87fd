using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ProcessSim.Engine;

/// <summary>Wraps and unwraps one side of an <see cref="Either{TFirst, TSecond}"/>.</summary>
internal sealed record EitherSide(Func<object, object> Wrap, Func<object?, object?> Unwrap);

/// <summary>Makes delegates from reflection once, so that solving again with other values needs none.</summary>
internal static class Accessors
{
    /// <summary>A type's properties in the order of declaration, those of base classes first.</summary>
    public static PropertyInfo[] PropertiesOf(Type type)
    {
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static);
        Array.Sort(properties, static (a, b) =>
            a.DeclaringType == b.DeclaringType
                ? a.MetadataToken - b.MetadataToken
                : a.DeclaringType!.IsSubclassOf(b.DeclaringType!) ? 1 : -1);
        return properties;
    }

    public static Func<object, object?> Getter(PropertyInfo property) =>
        Make<Func<object, object?>>(nameof(TypedGetter), [property.DeclaringType!, property.PropertyType], property.GetMethod);

    /// <summary>Reads a double without boxing it, and null as zero.</summary>
    public static Func<object, double> NumberGetter(PropertyInfo property) =>
        Make<Func<object, double>>(nameof(TypedNumberGetter), [property.DeclaringType!], property.GetMethod);

    public static Action<object, object?> Setter(PropertyInfo property) =>
        Make<Action<object, object?>>(nameof(TypedSetter), [property.DeclaringType!, property.PropertyType], property.SetMethod);

    /// <summary>Copies a dictionary, or makes an empty one from null.</summary>
    public static Func<object?, IDictionary> Copier(Type key, Type value) =>
        Make<Func<object?, IDictionary>>(nameof(TypedCopier), [key, value]);

    public static EitherSide Side(Type either, bool isFirst) => Make<EitherSide>(nameof(TypedSide), either.GenericTypeArguments, isFirst);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    public static extern object Clone(object instance);

    private static T Make<T>(string name, Type[] types, params object?[] arguments) => (T)typeof(Accessors)
        .GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(types).Invoke(null, arguments)!;

    private static Func<object, object?> TypedGetter<TOwner, TValue>(MethodInfo method)
    {
        var get = method.CreateDelegate<Func<TOwner, TValue>>();
        return owner => get((TOwner)owner);
    }

    private static Func<object, double> TypedNumberGetter<TOwner>(MethodInfo method)
    {
        if (method.ReturnType == typeof(double))
        {
            var get = method.CreateDelegate<Func<TOwner, double>>();
            return owner => get((TOwner)owner);
        }

        var getOptional = method.CreateDelegate<Func<TOwner, double?>>();
        return owner => getOptional((TOwner)owner) ?? 0;
    }

    private static Action<object, object?> TypedSetter<TOwner, TValue>(MethodInfo method)
    {
        var set = method.CreateDelegate<Action<TOwner, TValue?>>();
        return (owner, value) => set((TOwner)owner, (TValue?)value);
    }

    private static Func<object?, IDictionary> TypedCopier<TKey, TValue>()
        where TKey : notnull =>
        source => new OrderedDictionary<TKey, TValue>(source as IEnumerable<KeyValuePair<TKey, TValue>> ?? []);

    private static EitherSide TypedSide<TFirst, TSecond>(bool isFirst) => new(
        value => isFirst ? new Either<TFirst, TSecond>((TFirst)value) : new Either<TFirst, TSecond>((TSecond)value),
        value => value is Either<TFirst, TSecond> either && either.IsFirst == isFirst ? isFirst ? either.First : either.Second : null);
}
