using System.CommandLine;
using ProcessSim.Data;

Option<string> data = new("--data") { Description = "The folder of measurements.", Required = true, Recursive = true };
Option<int> worst = new("--worst") { Description = "List this many of the worst systems." };
Option<int> folds = new("--folds") { Description = "Run only this many folds.", DefaultValueFactory = _ => CrossValidation.Folds };
Option<string> package = new("--properties") { Description = "A type, or its settings as JSON.", DefaultValueFactory = _ => "Auto" };
Argument<string[]> words = new("WORD") { Description = "Only the scores whose names hold one." };
Argument<string> output = new("FOLDER") { DefaultValueFactory = _ => "src/ProcessSim.Methods/Mixtures/Bank" };
Option<string> henry = new("--henry") { Description = "What tools/data/henry.py printed.", Required = true };
Argument<string> folder = new("FOLDER") { DefaultValueFactory = _ => "src/ProcessSim.Methods/Packages/Gases" };

Command gases = new("gases", "Fit the built-in pairs that hold a gas.") { folder, henry };
Command bank = new("bank", "Fit the built-in bank of pairs.") { output };
Command validate = new("cross-validate", "Predict each part of the fit sets from the rest.") { folds, worst };
Command score = new("score", "Compare a package with the measurements.") { words, package, worst };
Measurements Measured(ParseResult parsed) => new(parsed.GetRequiredValue(data));

bank.SetAction(parsed => BankFit.Run(Measured(parsed), parsed.GetRequiredValue(output)));
gases.SetAction(parsed =>
    GasFit.Run(new GasData(Measured(parsed), Measurements.ReadFile(parsed.GetRequiredValue(henry))), parsed.GetRequiredValue(folder)));
validate.SetAction(parsed => CrossValidation.Run(Measured(parsed), parsed.GetValue(folds), parsed.GetValue(worst)));
score.SetAction(parsed =>
    new Scorecard(Measured(parsed), parsed.GetRequiredValue(package)).Print(parsed.GetValue(words) ?? [], parsed.GetValue(worst)));
return new RootCommand("Makes and checks ProcessSim's property data.") { data, bank, gases, validate, score }.Parse(args).Invoke();
