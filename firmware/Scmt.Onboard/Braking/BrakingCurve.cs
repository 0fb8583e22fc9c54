namespace Scmt.Onboard.Braking;

/// <summary>
/// The emergency brake intervention limit (EBI) of SUBSET-026 3.13.9.3 towards one target, with no speed inaccuracy
/// and no acceleration. A target speed of 0 is a supervised location. Distances are mm before the target, so "outwards"
/// is against the direction of travel. Speeds and lead times are 0 or more, and leads at most a minute. Energies, rates
/// and fine speeds are those of <see cref="BrakingMath"/>.
/// </summary>
internal sealed class BrakingCurve(GradientProfile gradients)
{
    /// <summary>The distance given where there is no curve, or it is longer than this: 1000 km.</summary>
    public const int UnreachableMm = 1_000_000_000;

    private const int Scale = BrakingMath.ScaleBits;
    private const int Fine = BrakingMath.FineBits;
    private const int FastestMmS = 1_000_000; // keeps every product within a long
    private const int WidestMarginMmS = 4167;
    private const int RoundingMm = 16; // a walk rounds up by 1 mm at each speed step

    /// <summary>From <see cref="Evaluate"/>: the highest speed at which the head is short of the EBI.</summary>
    public int ControlSpeedMmS;

    /// <summary>The same with the alert's lead. It is never above the control speed.</summary>
    public int AlertSpeedMmS;

    private readonly EmergencyBrake _brake = new();

    // Where the last inward walk stopped.
    private long _innerMm;
    private long _innerEnergy;

    /// <summary>
    /// A braked mass outside 30 to 250 % is taken as the nearer of the two. Goods and passenger trains differ only in
    /// the service brake, which these curves do not use.
    /// </summary>
    public void SetTrain(int brakedMassPercent, bool brakeG, int lengthM) =>
        _brake.Set(brakedMassPercent, brakeG, lengthM);

    /// <summary>The correction factors Kv × Kr and Kt, for the next <see cref="SetTrain"/>.</summary>
    public void SetFactors(int decelerationPercent, int buildUpPercent)
    {
        _brake.DecelerationPercent = decelerationPercent;
        _brake.BuildUpPercent = buildUpPercent;
    }

    /// <summary>The EBI plus the distance run in the lead time, or <see cref="UnreachableMm"/>.</summary>
    public int InterventionDistanceMm(int speedMmS, int targetPositionMm, int targetSpeedMmS, int leadMs)
    {
        long brakingMmS = speedMmS > targetSpeedMmS ? speedMmS : targetSpeedMmS;
        if (brakingMmS > FastestMmS)
        {
            return UnreachableMm;
        }

        long foot = targetSpeedMmS > 0 ? FineFootSpeed(targetSpeedMmS) : 0;
        long footEnergy = foot * foot;
        long energy = brakingMmS * brakingMmS << Scale;
        long distanceMm =
            energy >= footEnergy ? WalkOutwards(targetPositionMm, footEnergy, energy) :
            WalkInwards(targetPositionMm, footEnergy, energy) ? _innerMm : UnreachableMm;
        int buildUpMs = targetSpeedMmS > 0 ? _brake.BuildUpToSlowMs : _brake.BuildUpToStopMs;
        distanceMm += ((brakingMmS * buildUpMs) + ((long)speedMmS * leadMs) + 999) / 1000;
        return distanceMm < UnreachableMm ? (int)distanceMm : UnreachableMm;
    }

    /// <summary>
    /// No <see cref="InterventionDistanceMm"/> on the present profile is longer, for any target whose speed is not
    /// above the train's.
    /// </summary>
    public int ReachMm(int speedMmS, int leadMs)
    {
        if (speedMmS > FastestMmS)
        {
            return UnreachableMm;
        }

        long speed = speedMmS;
        long fastestFoot = speed + WidestMarginMmS;
        int rate = _brake.WeakestRate[StepAbove(fastestFoot * fastestFoot << Scale)] + gradients.LowestRate;
        if (rate <= 0)
        {
            return UnreachableMm;
        }

        long reachMm = ((speed * speed << Scale) / rate) + (speed * ((long)_brake.BuildUpToSlowMs + leadMs) / 1000)
            + RoundingMm;
        return reachMm < UnreachableMm ? (int)reachMm : UnreachableMm;
    }

    /// <summary>
    /// Sets <see cref="ControlSpeedMmS"/> and <see cref="AlertSpeedMmS"/>, to 0 where no speed is short of the limit.
    /// On a descent that the brake cannot hold, they allow for the speed that the braked train gains there.
    /// </summary>
    public void Evaluate(int headMm, int targetPositionMm, int targetSpeedMmS, int alertLeadMs)
    {
        long headDistanceMm = targetPositionMm - headMm;
        long buildUpMs = _brake.BuildUpToStopMs;
        ControlSpeedMmS = 0;
        AlertSpeedMmS = 0;
        if (targetSpeedMmS <= 0)
        {
            if (headDistanceMm > 0)
            {
                FindSpeeds(targetPositionMm, headDistanceMm, 0, 0, buildUpMs, buildUpMs + alertLeadMs);
            }

            return;
        }

        buildUpMs = _brake.BuildUpToSlowMs;
        long alertMs = buildUpMs + alertLeadMs;
        long startMmS = targetSpeedMmS < FastestMmS ? targetSpeedMmS : FastestMmS;
        long foot = FineFootSpeed(startMmS);
        long footEnergy = foot * foot;
        if (headDistanceMm * (1000 << Fine) > foot * alertMs)
        {
            FindSpeeds(targetPositionMm, headDistanceMm, 0, footEnergy, buildUpMs, alertMs);
            return;
        }

        // This close, the answer may lie on the part of the curve beyond the target, which ends at the target speed.
        bool whole = WalkInwards(targetPositionMm, footEnergy, startMmS * startMmS << Scale);
        if (!whole)
        {
            startMmS = (BrakingMath.SquareRoot(_innerEnergy) >> Fine) + 1;
        }

        long spareMicrometres = ((headDistanceMm - _innerMm) * 1000) - (startMmS * buildUpMs);
        if (spareMicrometres > 0)
        {
            FindSpeeds(targetPositionMm, headDistanceMm, _innerMm, _innerEnergy, buildUpMs, alertMs);
            if (spareMicrometres < startMmS * alertLeadMs)
            {
                // Below the target speed the EBI stays where it is, and only the lead shrinks.
                AlertSpeedMmS = whole ? (int)(spareMicrometres / alertLeadMs) : 0;
            }
        }
    }

    // The curve passes the target dV_ebi above its speed: 7.5 km/h up to 110 km/h, growing to 15 at 210.
    private static long FineFootSpeed(long targetSpeedMmS) => (targetSpeedMmS << Fine) + (
        targetSpeedMmS <= 30_555 ? (6250 << Fine) / 3 :
        targetSpeedMmS > 58_333 ? (12_500 << Fine) / 3 : (((9 * targetSpeedMmS) - 25_000) << Fine) / 120);

    // Follows the curve outwards from a point on it, one piece of constant rate at a time. A limit lies where the
    // curve's speed, held for the limit's delay, covers the rest of the way to the head. The alert's comes first.
    private void FindSpeeds(int targetMm, long headDistanceMm, long atMm, long energy, long controlMs, long alertMs)
    {
        long[] tops = _brake.StepTop;
        int stretch = gradients.LastStretch == 0 ? 0 : gradients.StretchBefore(targetMm - (int)atMm);
        int step = energy == 0 ? 0 : StepAbove(energy);
        long delayMs = alertMs;
        int alertMmS = -1;
        while (true)
        {
            long rate = _brake.StepRate[step] + gradients.StretchRate[stretch];
            long endMm = stretch == 0 ? headDistanceMm : targetMm - gradients.StretchFromMm[stretch];
            if (endMm > headDistanceMm)
            {
                endMm = headDistanceMm;
            }

            long endEnergy = energy + (rate * (endMm - atMm));
            if (rate <= 0)
            {
                // The speed that is safe on entering the piece is taken for all of it.
                energy = endEnergy = EnergyBeforeRunaway(energy, step, gradients.StretchRate[stretch--], endMm - atMm);
                step = StepAbove(energy);
                rate = 0;
            }
            else if (endEnergy >= tops[step])
            {
                endEnergy = tops[step++];
                endMm = atMm + ((endEnergy - energy + rate - 1) / rate);
            }
            else
            {
                stretch--;
            }

            long covering;
            while ((covering = (headDistanceMm - endMm) * (1000 << Fine) / delayMs) <= int.MaxValue
                && covering * covering <= endEnergy)
            {
                // v² = energy + rate × (head − at − v × delay), solved for v. Rounding the loss up lowers v.
                long loss = ((rate * delayMs) + ((2000 << Fine) - 1)) / (2000 << Fine);
                long square = energy + (rate * (headDistanceMm - atMm)) + (loss * loss);
                int speedMmS = (int)((BrakingMath.SquareRoot(square) - loss) >> Fine);
                if (alertMmS >= 0)
                {
                    ControlSpeedMmS = speedMmS;
                    AlertSpeedMmS = alertMmS < speedMmS ? alertMmS : speedMmS;
                    return;
                }

                alertMmS = speedMmS;
                delayMs = controlMs;
            }

            atMm = endMm;
            energy = endEnergy;
        }
    }

    // The most energy with which a braked train may enter a descent that speeds it up, to leave it with no more
    // than the given energy. 0 if even a train that starts from rest leaves it too fast.
    private long EnergyBeforeRunaway(long energy, int step, int gradientRate, long lengthMm)
    {
        for (; step >= 0; step--)
        {
            long gain = -(_brake.StepRate[step] + gradientRate);
            if (gain <= 0)
            {
                break;
            }

            long bottom = step == 0 ? 0 : _brake.StepTop[step - 1];
            if (energy - (gain * lengthMm) >= bottom)
            {
                return energy - (gain * lengthMm);
            }

            lengthMm -= (energy - bottom) / gain;
            energy = bottom;
        }

        return energy;
    }

    // The distance at which the curve has risen from its energy at the target to the wanted one.
    private long WalkOutwards(int targetMm, long energy, long wanted)
    {
        int stretch = gradients.StretchBefore(targetMm);
        int step = StepAbove(energy);
        long atMm = 0;
        while (energy < wanted)
        {
            long rate = _brake.StepRate[step] + gradients.StretchRate[stretch];
            if (rate <= 0 || atMm >= UnreachableMm)
            {
                return UnreachableMm;
            }

            long top = _brake.StepTop[step] < wanted ? _brake.StepTop[step] : wanted;
            long endMm = atMm + ((top - energy + rate - 1) / rate);
            long changeMm = stretch == 0 ? endMm : targetMm - gradients.StretchFromMm[stretch];
            if (changeMm < endMm)
            {
                energy += rate * (changeMm - atMm);
                atMm = changeMm;
                stretch--;
            }
            else
            {
                energy = top;
                atMm = endMm;
                step++;
            }
        }

        return atMm;
    }

    // Follows the curve beyond the target down to the wanted energy. False if it ends before that.
    private bool WalkInwards(int targetMm, long energy, long wanted)
    {
        int stretch = gradients.StretchBefore(targetMm + 1);
        int step = StepAbove(energy - 1);
        long atMm = 0;
        while (energy > wanted)
        {
            long rate = _brake.StepRate[step] + gradients.StretchRate[stretch];
            if (rate <= 0)
            {
                break;
            }

            long bottom = step > 0 && _brake.StepTop[step - 1] > wanted ? _brake.StepTop[step - 1] : wanted;
            long endMm = atMm - ((energy - bottom) / rate);
            long changeMm = stretch == gradients.LastStretch ? endMm : targetMm - gradients.StretchFromMm[stretch + 1];
            if (changeMm > endMm)
            {
                energy -= rate * (atMm - changeMm);
                atMm = changeMm;
                stretch++;
            }
            else if (endMm < -UnreachableMm)
            {
                break;
            }
            else
            {
                energy = bottom;
                atMm = endMm;
                step--;
            }
        }

        _innerMm = atMm;
        _innerEnergy = energy;
        return energy <= wanted;
    }

    // The speed step that applies just above an energy.
    private int StepAbove(long energy)
    {
        long[] tops = _brake.StepTop;
        int step = 0;
        while (energy >= tops[step])
        {
            step++;
        }

        return step;
    }
}
