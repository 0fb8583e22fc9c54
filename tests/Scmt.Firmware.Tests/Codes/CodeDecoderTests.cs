using Scmt.Signalling.Codes;

namespace Scmt.Firmware.Tests.Codes;

/// <summary>IEAT 2.</summary>
[TestClass]
internal sealed class CodeDecoderTests
{
    [TestMethod]
    [DataRow(75, 0, (int)TrackCode.C75, (int)InfillCode.None)]
    [DataRow(120, 120, (int)TrackCode.C120DoubleStar, (int)InfillCode.None)]
    [DataRow(180, 75, (int)TrackCode.C180Star, (int)InfillCode.None)]
    [DataRow(270, 220, (int)TrackCode.C270, (int)InfillCode.Limit60)]
    [DataRow(0, 270, (int)TrackCode.Absent, (int)InfillCode.Clear)]
    [DataRow(150, 0, (int)TrackCode.Absent, (int)InfillCode.None)]
    // Stars that these base codes do not have.
    [DataRow(0, 75, (int)TrackCode.Absent, (int)InfillCode.None)]
    [DataRow(75, 75, (int)TrackCode.C75, (int)InfillCode.None)]
    [DataRow(75, 120, (int)TrackCode.C75, (int)InfillCode.None)]
    [DataRow(180, 120, (int)TrackCode.C180, (int)InfillCode.None)]
    public void TwoRatesReadAs(int basePerMinute, int secondPerMinute, int code, int infill)
    {
        var decoder = new CodeDecoder(new CodePlan(), new CodeTolerances());
        Key(decoder, basePerMinute, secondPerMinute, 0, 3000);
        Assert.AreEqual(code, (int)decoder.Code);
        Assert.AreEqual(infill, (int)decoder.Infill);
    }

    [TestMethod]
    public void ASteadyCarrierEndsTheCodeAtItsLastEdge()
    {
        var decoder = new CodeDecoder(new CodePlan(), new CodeTolerances());
        Key(decoder, 120, 0, 0, 4000);
        Key(decoder, 0, 0, 4000, 5000);
        Assert.IsTrue(decoder.Code == TrackCode.C120);
        Key(decoder, 0, 0, 5000, 5800);
        Assert.IsTrue(decoder.Code == TrackCode.Absent);
        Assert.IsFalse(decoder.BaseCarrierKeyed);

        Key(decoder, 150, 0, 6000, 9000);
        Assert.IsTrue(decoder.BaseCarrierKeyed);
        Assert.AreEqual(4000, decoder.CodeLastSeenMs);
    }

    [TestMethod]
    public void RestartForgetsTheCodeAndReadsTheSettingsAgain()
    {
        var plan = new CodePlan();
        var tolerances = new CodeTolerances();
        var decoder = new CodeDecoder(plan, tolerances);
        Key(decoder, 270, 270, 0, 3000);
        plan.StarPerMinute = 100;
        tolerances.RatePercent = 10;
        decoder.Restart(3000);
        Assert.IsTrue(decoder.Code == TrackCode.Absent && decoder.Infill == InfillCode.None);

        Key(decoder, 195, 100, 3000, 6000);
        Assert.IsTrue(decoder.Code == TrackCode.C180Star);
    }

    [TestMethod]
    public void ARateOfZeroInThePlanIsNeverRead()
    {
        var decoder = new CodeDecoder(new CodePlan { StarPerMinute = 0 }, new CodeTolerances());
        Key(decoder, 270, 75, 0, 6000);
        Assert.IsTrue(decoder.Code == TrackCode.C270);
    }

    [TestMethod]
    public void ALinkThatKeepsLosingEdgesDoesNotKeepACodeAlive()
    {
        var decoder = new CodeDecoder(new CodePlan(), new CodeTolerances());
        Key(decoder, 270, 0, 0, 3000);
        for (int timeMs = 3000; timeMs < 6000; timeMs += 300)
        {
            decoder.EdgesLost();
            Key(decoder, 270, 0, timeMs, timeMs + 300);
        }

        Assert.IsTrue(decoder.Code == TrackCode.Absent);
    }

    private static void Key(CodeDecoder decoder, int basePerMinute, int secondPerMinute, int fromMs, int toMs)
    {
        for (int nowMs = fromMs + 50; nowMs <= toMs; nowMs += 50)
        {
            KeyCycle(decoder, Carrier.Base, basePerMinute, nowMs);
            KeyCycle(decoder, Carrier.Second, secondPerMinute, nowMs);
            decoder.Update(nowMs);
        }
    }

    private static void KeyCycle(CodeDecoder decoder, Carrier carrier, int perMinute, int nowMs)
    {
        int edge = nowMs * perMinute / 30_000;
        if (edge != (nowMs - 50) * perMinute / 30_000)
        {
            decoder.Edge(carrier, edge % 2 == 0, edge * 30_000 / perMinute);
        }
    }
}
