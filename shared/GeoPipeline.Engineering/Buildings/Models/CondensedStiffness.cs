using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>A frame's stiffness with the nodes' massless degrees of freedom condensed out (Guyan 1965), which is exact here.</summary>
internal sealed class CondensedStiffness
{
    private readonly int floorDofs;
    private readonly int nodeDofs;
    private readonly BandCholesky nodes;

    // K_nn⁻¹·K_nf, a row for each of the nodes' degrees of freedom.
    private readonly double[] transfer;

    public CondensedStiffness(FrameMesh mesh, CancellationToken cancellation)
    {
        (floorDofs, nodeDofs) = (mesh.Diaphragms.DofCount, mesh.DofCount - mesh.Diaphragms.DofCount);
        nodes = new(nodeDofs, HalfBandwidth(mesh.Elements));
        var coupling = new double[nodeDofs * floorDofs];
        var floors = new double[floorDofs * floorDofs];
        foreach (var (left, right, stiffness) in mesh.Elements.SelectMany(element => element.StiffnessTerms()))
            Assemble(left, right, stiffness, coupling, floors);

        if (nodes.Factorise(cancellation) is { } singular)
            throw BuildingRejectedException.Unstable(
                $"The frame is a mechanism: nothing holds {mesh.PlaceOf(floorDofs + singular)}.",
                $"Check that columns or walls carry every beam and column down to the ground.");
        transfer = (double[])coupling.Clone();
        nodes.Solve(transfer, floorDofs, cancellation);

        double[] uncondensed = [.. Enumerable.Range(0, floorDofs).Select(i => floors[i * floorDofs + i])];
        for (var i = 0; i < coupling.Length; i++)
        {
            var row = floors.AsSpan(i % floorDofs * floorDofs, floorDofs);
            Elementwise.AddMultiple(TransferRow(i / floorDofs), -coupling[i], row);
        }
        var matrix =
            Matrix<double>.Build.Dense(floorDofs, floorDofs, (i, j) => (floors[i * floorDofs + j] + floors[j * floorDofs + i]) / 2);
        Floors = new(mesh.Diaphragms, matrix, uncondensed);
    }

    public SwayModel Floors { get; }

    /// <summary>All displacements, from those of the floors, when no load acts on the nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Expand(double[] floorDisplacements)
    {
        var all = new double[floorDofs + nodeDofs];
        floorDisplacements.CopyTo(all, 0);
        for (var i = 0; i < nodeDofs; i++)
        {
            var row = TransferRow(i);
            var sum = 0.0;
            for (var j = 0; j < row.Length; j++)
                sum -= row[j] * floorDisplacements[j];
            all[floorDofs + i] = sum;
        }
        return all;
    }

    /// <summary>All displacements under loads on any degree of freedom.</summary>
    public double[] Solve(double[] loads, CancellationToken cancellation)
    {
        var (floorLoads, nodeLoads) = (loads[..floorDofs], loads[floorDofs..]);
        for (var i = 0; i < nodeDofs; i++)
            Elementwise.AddMultiple(TransferRow(i), -nodeLoads[i], floorLoads);
        var all = Expand(Floors.Solve(floorLoads));
        nodes.Solve(nodeLoads, columns: 1, cancellation);
        Elementwise.AddMultiple(nodeLoads, 1, all.AsSpan(floorDofs));
        return all;
    }

    private ReadOnlySpan<double> TransferRow(int nodeDof) => transfer.AsSpan(nodeDof * floorDofs, floorDofs);

    private void Assemble(Deformation left, Deformation right, double stiffness, double[] coupling, double[] floors)
    {
        foreach (var (row, rowFactor) in left.Terms)
        {
            foreach (var (column, columnFactor) in right.Terms)
            {
                var value = stiffness * rowFactor * columnFactor;
                if (row >= floorDofs && column >= floorDofs)
                    nodes.Add(row - floorDofs, column - floorDofs, value);
                else if (row >= floorDofs)
                    coupling[(row - floorDofs) * floorDofs + column] += value;
                else if (column < floorDofs)
                    floors[row * floorDofs + column] += value;
            }
        }
    }

    private int HalfBandwidth(IEnumerable<Element> elements)
    {
        var widest = 0;
        foreach (var (left, right, _) in elements.SelectMany(element => element.StiffnessTerms()))
        {
            var (first, last) = (int.MaxValue, 0);
            foreach (var (dof, _) in (left + right).Terms)
                (first, last) = dof < floorDofs ? (first, last) : (Math.Min(first, dof), Math.Max(last, dof));
            widest = Math.Max(widest, last - first);
        }
        return widest;
    }
}
