namespace ProcessSim.Engine;

/// <summary>Names every stream, and joins each unit to the streams that its inlet keys name.</summary>
internal sealed class Wiring(Binder binder, List<Site> feeds, List<Site> sites, List<UnitDraft> drafts)
{
    private readonly List<Link> streams = [];

    /// <summary>Units with errors, whose outlets are unknown. Naming one of those is no further error.</summary>
    private readonly HashSet<string> unread = new(StringComparer.OrdinalIgnoreCase);

    public Names Names { get; } = new();

    public Link[] Streams => field ??= [.. streams];

    /// <summary>The units with their streams; null for those with errors.</summary>
    /// <param name="named">The entries of the <c>streams</c> section.</param>
    public List<Unit?> Connect(List<Site> named)
    {
        foreach (var feed in feeds)
        {
            CheckName(feed.Name, feed, null);
            Add(new Link(feed.Name, Link.Outside));
        }

        var units = Enumerable.Range(0, sites.Count).Select(AddOutlets).ToList();
        named.ForEach(AddName);
        return [.. units.Select(JoinInlets)];
    }

    /// <summary>The index of the stream that a node names, or null if there is none or it cannot be known.</summary>
    public int? Find(Node node, string where) => (binder with { Where = where }).Try<int?>(node, () =>
        node is not ScalarNode { IsEmpty: false, Text: var name }
            ? throw Quantity.Bad($"expected a stream, but found {node.Shown}", "Write a feed's name or UNIT.OUTLET, or a list of them.")
            : unread.Contains(name.Split('.')[0]) ? null : Names.Stream(name));

    private Unit? AddOutlets(int index)
    {
        var site = sites[index];
        CheckName(site.Name, site, null);
        if (Names.Streams.ContainsKey(site.Name))
            binder.Diagnostics.Error(ErrorCode.Specification, site.Name, $"a feed and a unit are both named {Wording.Quote(site.Name)}",
                "Rename one.", site.Key);
        Names.Units[site.Name] = index;
        if (drafts[index].Unit is not { } unit)
        {
            unread.Add(site.Name);
            return null;
        }

        var first = streams.Count;
        foreach (var outlet in unit.OutletNames)
        {
            CheckName(outlet ?? "", site, "outlet");
            if (!Add(new Link($"{site.Name}.{outlet}", index)))
                binder.Diagnostics.Error(ErrorCode.Specification, site.Name, $"two outlets are named {Wording.Quote(outlet ?? "")}",
                    "Rename one.", site.Key);
        }

        return unit with { FirstOutlet = first };
    }

    private void AddName(Site site)
    {
        void Refuse(string message, string hint) => binder.Diagnostics.Error(ErrorCode.Specification, "streams", message, hint, site.Key);

        CheckName(site.Name, site, null);
        if (Names.Streams.ContainsKey(site.Name) || Names.Units.ContainsKey(site.Name))
            Refuse($"a feed or a unit is already named {Wording.Quote(site.Name)}", "Choose another name for the stream.");
        else if (Find(site.Body, "streams") is not { } stream)
            unread.Add(site.Name);
        else if ((streams[stream].From == Link.Outside ? streams[stream].Name : streams[stream].Label) is { } name)
            Refuse($"the stream {site.Body.Shown} is already named {Wording.Quote(name)}", "Name each outlet once.");
        else
            (streams[stream], Names.Streams[site.Name]) = (streams[stream] with { Label = site.Name }, stream);
    }

    private bool Add(Link link)
    {
        streams.Add(link);
        return Names.Streams.TryAdd(link.Name, streams.Count - 1);
    }

    private void CheckName(string name, Site site, string? kind)
    {
        if (name.Length is 0 or > Limits.NameLength || name.AsSpan().ContainsAny('.', '=') || name.Trim().Length < name.Length)
        {
            binder.Diagnostics.Error(ErrorCode.BadValue, Wording.Cut(site.Name),
                $"{Wording.Quote(name)} cannot be {(kind is null ? "a" : $"an {kind}'s")} name",
                $"A name is part of addresses, so it has 1 to {Limits.NameLength} characters, no '.' or '=', and no space at its ends.",
                site.Key);
        }
    }

    private Unit? JoinInlets(Unit? unit, int index)
    {
        var site = sites[index];
        List<int> inlets = [];
        List<Range> ranges = [];
        var isComplete = true;
        foreach (var key in drafts[index].Type?.Inlets ?? [])
        {
            var start = inlets.Count;
            var node = ((MapNode)site.Body)[key];
            var nodes = node is ListNode list ? list.Items : node is null or { IsEmpty: true } ? [] : [node];
            if (nodes.Count == 0 && (unit is not null || node is not null || !IsMisspelt(key, site)))
            {
                binder.Diagnostics.Error(ErrorCode.Specification, site.Name, $"the unit {Wording.Quote(site.Name)} has no {key}",
                    $"Add {key}: and a feed's name or UNIT.OUTLET.", site.Key);
            }

            foreach (var item in nodes)
            {
                if (Claim(item, index) is { } stream)
                    inlets.Add(stream);
            }

            ranges.Add(start..inlets.Count);
            isComplete &= nodes.Count > 0 && inlets.Count - start == nodes.Count;
        }

        return isComplete && unit is not null ? unit with { Inlets = [.. inlets], InletRanges = [.. ranges] } : null;
    }

    private static bool IsMisspelt(string key, Site site) =>
        Wording.DidYouMean(key, ((MapNode)site.Body).Entries.Select(entry => entry.Key.Text)) is not null;

    private int? Claim(Node node, int unit)
    {
        if (Find(node, sites[unit].Name) is not { } stream)
            return null;
        if (streams[stream].To is >= 0 and var other)
        {
            binder.Diagnostics.Error(ErrorCode.Specification, sites[unit].Name,
                $"the stream {node.Shown} already feeds {Wording.Quote(sites[other].Name)}",
                "A stream enters one unit, once. Divide it with a Splitter.", node);
        }

        streams[stream] = streams[stream] with { To = unit };
        return stream;
    }
}
