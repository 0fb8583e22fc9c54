namespace Scmt.Link.Track;

/// <summary>Takes the carrier edges that the link delivers, each once and in order.</summary>
internal interface IEdgeListener
{
    void OnEdge(bool secondCarrier, bool rising, int timeMs);

    /// <summary>Some edges before the next one never arrived.</summary>
    void OnEdgesLost();
}
