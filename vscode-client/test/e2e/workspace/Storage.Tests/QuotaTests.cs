namespace Storage.Tests;

public class FakeEntry : Entry
{
}

public class QuotaTests
{
    public long Limit(Quota quota) => quota.Limit;
}
