using CsCheck;
using Scmt.Lines.Braking;
using Scmt.Onboard.Braking;
using Scmt.Tests.Support;

namespace Scmt.Tests.Braking;

[TestClass]
internal sealed class FirmwareCurveTests
{
    private const int Cases = 5000;
    private const double FarthestTargetM = 33_000;

    [TestMethod]
    public void InterventionDistanceFollowsTheReference()
    {
        var agreement = new Agreement();
        Approach.Any.Check(Cases, a =>
        {
            double referenceM = a.ReferenceM(a.SpeedMmS, a.LeadMs);
            int firmwareMm = a.Firmware().InterventionDistanceMm(a.SpeedMmS, a.TargetMm, a.TargetMmS, a.LeadMs);
            if (referenceM <= FarthestTargetM)
            {
                agreement.Check(referenceM, firmwareMm / 1000.0);
            }
            else
            {
                double leastM = Math.Min(referenceM - Agreement.LateLimitM, BrakingCurve.UnreachableMm / 1000.0);
                Assert.IsGreaterThanOrEqualTo(leastM, firmwareMm / 1000.0);
            }
        });
        agreement.Report("Intervention distance", Cases * 8 / 10);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void SpeedsTurnBackIntoTheDistanceOfTheHead(bool alert)
    {
        var agreement = new Agreement();
        Approach.Any.Check(Cases, a =>
        {
            // Up to the target speed the EBI is one place, so no head position singles out such a speed.
            int leadMs = alert ? a.LeadMs : 0;
            int speedMmS = a.SpeedMmS > a.TargetMmS ? a.SpeedMmS : a.TargetMmS + 10 + (a.SpeedMmS / 10);
            double headM = a.ReferenceM(speedMmS, leadMs);
            if (headM > FarthestTargetM)
            {
                return;
            }

            var curve = a.Firmware();
            curve.Evaluate(a.PositionMm(headM), a.TargetMm, a.TargetMmS, a.LeadMs);
            bool heldDownByRunaway = alert && curve.ControlSpeedMmS < speedMmS && !BrakeHolds(a);
            if (!heldDownByRunaway)
            {
                agreement.CheckSpeed(a, alert ? curve.AlertSpeedMmS : curve.ControlSpeedMmS, leadMs, headM);
            }
        });
        agreement.Report(alert ? "Alert speed" : "Control speed", Cases * 8 / 10);
    }

    [TestMethod]
    public void NearAndBeyondTheTargetSpeedsAreZeroOnlyPastTheLimit() =>
        Gen.Select(Approach.Any.Where(BrakeHolds), Gen.Int[-300, 900]).Check(Cases, drawn =>
        {
            var (a, headM) = drawn;
            var curve = a.Firmware();
            curve.Evaluate(a.PositionMm(headM), a.TargetMm, a.TargetMmS, a.LeadMs);
            Assert.IsInRange(0, curve.ControlSpeedMmS, curve.AlertSpeedMmS);
            foreach (var (speedMmS, leadMs) in new[] { (curve.ControlSpeedMmS, 0), (curve.AlertSpeedMmS, a.LeadMs) })
            {
                if (speedMmS > 0 || a.ReferenceM(0, leadMs) < headM)
                {
                    new Agreement().CheckSpeed(a, speedMmS, leadMs, headM);
                }
            }
        });

    [TestMethod]
    public void TrainBrakedAtTheControlSpeedMeetsItsTargetEvenWhereThereIsNoCurve()
    {
        int runaways = 0;
        var weakTrains = Gen.Select(Approach.Any, Gen.Int[30, 45], (a, percent) => a with
        {
            Train = new(a.Train.Position, percent, a.Train.LengthM),
            Gradients = [.. a.Gradients.Select(g => g with { Permille = Math.Max(g.Permille - 15, -45) })],
        });
        Gen.Select(weakTrains, Gen.Int[1, 6000]).Check(400, drawn =>
        {
            var (a, headM) = drawn;
            var curve = a.Firmware();
            curve.Evaluate(a.PositionMm(headM), a.TargetMm, a.TargetMmS, a.LeadMs);
            Assert.IsInRange(0, curve.ControlSpeedMmS, curve.AlertSpeedMmS);
            if (curve.ControlSpeedMmS > 0)
            {
                runaways += double.IsInfinity(a.ReferenceM(curve.ControlSpeedMmS, 0)) ? 1 : 0;
                double allowedSquared = Math.Pow(a.Target.FootKmh / 3.6, 2);
                double arrivalSquared = SquaredSpeedAtTarget(a, headM, curve.ControlSpeedMmS / 1000.0);
                Assert.IsLessThanOrEqualTo(allowedSquared + 0.01, arrivalSquared);
            }
        });
        Assert.IsGreaterThan(50, runaways);
    }

    [TestMethod]
    public void ReachBoundsTheDistanceToEverySlowerTarget() =>
        Gen.Select(Approach.Any, Gen.Int[-3000, 30_000]).Check(Cases, drawn =>
        {
            var (a, placeM) = drawn;
            var curve = a.Firmware();
            foreach (int targetMmS in new[] { 0, 1, Math.Min(a.TargetMmS, a.SpeedMmS), a.SpeedMmS })
            {
                Assert.IsLessThanOrEqualTo(
                    curve.ReachMm(a.SpeedMmS, a.LeadMs),
                    curve.InterventionDistanceMm(a.SpeedMmS, a.PositionMm(placeM), targetMmS, a.LeadMs));
            }
        });

    [TestMethod]
    public void EveryBrakedMassHasTheReferenceSpeedSteps()
    {
        var brake = new EmergencyBrake();
        for (int percent = 30; percent <= 250; percent++)
        {
            brake.Set(percent, false, 650);
            foreach (var (i, step) in new BrakingTrain(BrakePosition.PassengerP, percent, 650).SpeedSteps().Index())
            {
                double topKmh = brake.StepTop[i] == long.MaxValue
                    ? double.PositiveInfinity
                    : Math.Sqrt(brake.StepTop[i] >> BrakingMath.ScaleBits) * Approach.KmhPerMmS;
                Assert.IsInRange(step.TopKmh - 0.0011, step.TopKmh, topKmh, $"{percent} %, step {i}");
                Assert.AreEqual(step.DecelerationMS2, brake.StepRate[i] / 1000.0 / BrakingMath.RatePerMmS2, 1e-8);
            }
        }
    }

    [TestMethod]
    public void InterventionDistanceMatchesThePublishedValues()
    {
        var agreement = new Agreement();
        var values = EraData.Read();
        foreach (var value in values.Where(value => value.Column == "ebi_m"
            && value.Of.Train is { DecelerationFactor: 1, BuildUpFactor: 1, RotatingMassPercent: null }))
        {
            // The published target is a speed limit of 0, whose curve comes to rest a little beyond it: by the
            // published EBD at speed 0. That place is the supervised location with the same curve.
            double beyondM = -values.Single(other =>
                other.Name == value.Name && other is { Column: "ebd_m", SpeedKmh: 0 }).DistanceM;
            int speedMmS = (int)Math.Round(value.SpeedKmh / Approach.KmhPerMmS);
            var a = new Approach(value.Of.Train, value.Of.Gradients, 0, 0, speedMmS, 0);
            int firmwareMm = a.Firmware().InterventionDistanceMm(speedMmS, a.PositionMm(-beyondM), 0, 0);
            agreement.Check(value.DistanceM, (firmwareMm / 1000.0) - beyondM);
        }

        agreement.Report("Firmware against published EBI", 190);
    }

    [TestMethod]
    public void RunningAllocatesNothing()
    {
        var profile = new GradientProfile();
        var curve = new BrakingCurve(profile);
        void Run()
        {
            profile.Clear();
            profile.ReplaceFrom(0);
            for (int i = 0; i < 60; i++)
            {
                profile.Add(i * 200_000, (i * 13 % 71) - 35);
            }

            profile.Commit(1_000_000, 650_000);
            curve.SetTrain(30, true, 1000);
            for (int headMm = 0; headMm < 9_000_000; headMm += 100_000)
            {
                curve.Evaluate(headMm, 8_000_000, 0, 3000);
                curve.Evaluate(headMm, 8_000_000, 8333, 3000);
                curve.InterventionDistanceMm(headMm / 100, 8_000_000, 8333, 3000);
                curve.ReachMm(headMm / 100, 3000);
            }
        }

        Run();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Run();
        Assert.AreEqual(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static bool BrakeHolds(Approach a) => a.Gradients.All(g =>
        a.Train.SpeedSteps().Min(step => step.DecelerationMS2) + a.Train.GradientDecelerationMS2(g.Permille) > 0);

    // Drives forwards, a metre at most at a time, where the curves are built backwards. 0 if the train stops short.
    private static double SquaredSpeedAtTarget(Approach a, double headM, double speedMS)
    {
        var model = a.Model;
        var steps = a.Train.SpeedSteps().ToArray();
        double atM = headM - (speedMS * a.Train.EmergencyBuildUpS(toStop: a.TargetMmS == 0));
        double squared = atM > 0 || a.TargetMmS == 0 ? speedMS * speedMS : 0;
        while (atM > 0 && squared > 0)
        {
            double nextM = Math.Ceiling(atM) - 1;
            double gradient = a.Train.GradientDecelerationMS2(model.GradientUnderTrainPermille(nextM + 0.5));
            for (int part = 0; part < 50; part++)
            {
                double speedKmh = Math.Sqrt(Math.Max(squared, 0)) * 3.6;
                int step = 0;
                while (speedKmh > steps[step].TopKmh)
                {
                    step++;
                }

                squared -= 2 * (steps[step].DecelerationMS2 + gradient) * (atM - nextM) / 50;
            }

            atM = nextM;
        }

        return Math.Max(squared, 0);
    }
}
