using Scmt.Signalling.Codes;
using Scmt.Trackside.Line;
using Scmt.Trackside.Signals;
using static Scmt.Trackside.Line.LineImageFormat;

namespace Scmt.Trackside.Track;

/// <summary>IEAT 4: works out the code and the INFILL in the rails under the head of the train.</summary>
internal sealed class TrackCircuits(LineImage line, SignalBox signals)
{
    /// <summary>A signal further ahead than this no longer lowers the code.</summary>
    private const int SignalsAhead = 4;

    private int _nextMain;
    private int _stretch;
    private bool _beyondRestrictiveSignal;
    private int _revision;
    private int _validToMm;

    public TrackCode Code;
    public InfillCode Infill;

    /// <summary>The first main signal that the head has not passed, or <see cref="None"/>.</summary>
    public int NextMain => _nextMain;

    public void Place(int headMm)
    {
        _stretch = 0;
        _nextMain = signals.Count == 0 ? None : signals.IsMain(0) ? 0 : signals.NextMain(0);
        PassSignals(headMm);
        _beyondRestrictiveSignal = false;
        _validToMm = -1;
    }

    public void Follow(int headMm)
    {
        if (headMm <= _validToMm && _revision == signals.Revision)
        {
            return;
        }

        _revision = signals.Revision;
        PassSignals(headMm);
        _validToMm = _nextMain == None ? line.LengthMm : line.SignalMm[_nextMain];
        Infill = FindInfill(headMm);
        Code = FindStretch(headMm) && !_beyondRestrictiveSignal ? FindCode() : TrackCode.Absent;
    }

    private void PassSignals(int headMm)
    {
        for (; _nextMain != None && headMm > line.SignalMm[_nextMain]; _nextMain = signals.NextMain(_nextMain))
        {
            _beyondRestrictiveSignal = !SignalRules.IsCodedBeyond(signals.StateOf(_nextMain));
        }
    }

    private InfillCode FindInfill(int headMm) =>
        _nextMain != None && line.SignalInfillMm[_nextMain] > 0 &&
        Reached(headMm, line.SignalMm[_nextMain] - line.SignalInfillMm[_nextMain])
            ? signals.InfillBefore(_nextMain)
            : InfillCode.None;

    private bool FindStretch(int headMm)
    {
        while (_stretch < line.CodedToMm.Length && headMm > line.CodedToMm[_stretch])
        {
            _stretch++;
        }

        return _stretch < line.CodedToMm.Length && Reached(headMm, line.CodedFromMm[_stretch]) &&
            !Reached(headMm, line.CodedToMm[_stretch] + 1);
    }

    /// <summary>If the head is still short of a place, the answer holds no further than that.</summary>
    private bool Reached(int headMm, int placeMm)
    {
        if (headMm < placeMm && placeMm <= _validToMm)
        {
            _validToMm = placeMm - 1;
        }

        return headMm >= placeMm;
    }

    private TrackCode FindCode()
    {
        TrackCode code = TrackCode.C270DoubleStar;
        int endMm = line.CodedEndMm[_stretch];
        int signal = _nextMain;
        for (int place = 1; place <= SignalsAhead; place++, signal = signals.NextMain(signal))
        {
            // IEAT 4.2: the section in which the codes stop carries 180, as if the second signal were at stop.
            if (endMm != None && (signal == None || line.SignalMm[signal] >= endMm))
            {
                code = Lower(code, SignalRules.CodeBefore(SignalState.Stop, place + 1));
            }

            if (signal == None)
            {
                break;
            }

            if (signals.StateOf(signal) != SignalState.Clear)
            {
                code = Lower(code, SignalRules.CodeBefore(signals.StateOf(signal), place));
            }
        }

        return line.CodedNine[_stretch] == 0 ? WithoutStars(code) :
            LeadsToFourCodes() ? Lower(code, TrackCode.C270Star) : code;
    }

    /// <summary>270** may not fall straight to 270, so the last section before a four-code zone steps down.</summary>
    private bool LeadsToFourCodes()
    {
        int next = _stretch + 1;
        return next < line.CodedNine.Length && line.CodedNine[next] == 0 &&
            line.CodedFromMm[next] == line.CodedToMm[_stretch] &&
            (_nextMain == None || line.SignalMm[_nextMain] >= line.CodedFromMm[next]);
    }

    private static TrackCode Lower(TrackCode a, TrackCode b) => a < b ? a : b;

    private static TrackCode WithoutStars(TrackCode code) =>
        code >= TrackCode.C270 ? TrackCode.C270 :
        code >= TrackCode.C180 ? TrackCode.C180 :
        code >= TrackCode.C120 ? TrackCode.C120 : code;
}
